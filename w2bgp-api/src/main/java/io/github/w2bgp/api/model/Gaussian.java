package io.github.w2bgp.api.model;

/**
 * The normal distribution N(mean, deviation²): what a model believes about the objective at one point.
 *
 * @param mean the mean, in the objective's units; finite
 * @param deviation the standard deviation, in the same units; finite and not negative
 */
public record Gaussian(double mean, double deviation) {
    /** Checks both numbers. */
    public Gaussian {
        if (!Double.isFinite(mean) || !Double.isFinite(deviation) || deviation < 0) {
            throw new IllegalArgumentException("a Gaussian has mean " + mean + " and deviation " + deviation
                    + "; both must be finite, and the deviation not negative");
        }
    }

    /** Returns the distribution of {@code scale·Y + shift}. */
    public Gaussian affine(double scale, double shift) {
        return new Gaussian(scale * mean + shift, Math.abs(scale) * deviation);
    }
}
