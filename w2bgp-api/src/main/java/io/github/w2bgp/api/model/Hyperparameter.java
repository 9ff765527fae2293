package io.github.w2bgp.api.model;

/**
 * A positive number of a {@link PointKernel} that is fitted to the results. Its prior is log-normal about the typical
 * value, with a factor of e for one deviation. Immutable.
 */
public final class Hyperparameter {
    private final double typical;
    private final double low;
    private final double high;

    private Hyperparameter(double typical, double low, double high) {
        this.typical = typical;
        this.low = low;
        this.high = high;
    }

    /** Declares a number that is expected near {@code typical}, and fitted within the bounds. */
    public static Hyperparameter of(double typical, double low, double high) {
        if (!(0 < low && low <= typical && typical <= high && Double.isFinite(high))) {
            throw new IllegalArgumentException("a hyperparameter is typically " + typical + ", from " + low + " to "
                    + high + "; allowed: finite numbers with 0 < low <= typical <= high");
        }
        return new Hyperparameter(typical, low, high);
    }

    /** Returns the prior's median, where the fit starts. */
    public double typical() {
        return typical;
    }

    /** Returns the least value. */
    public double low() {
        return low;
    }

    /** Returns the largest value. */
    public double high() {
        return high;
    }
}
