package io.github.w2bgp.core.gp;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The noise on standardized values, as shares of the process's variance.
 *
 * @param nugget the share for a value whose standard error is unknown
 * @param variance the process's variance. Known errors tie it down; without them it is concentrated out
 */
record Noise(double nugget, OptionalDouble variance) {
    /** The share that stands for no noise. It keeps R positive definite in floating point, duplicate points included. */
    static final double JITTER = 1e-9;

    // An error this many times the process's says no more than a larger one does, whose square might overflow.
    private static final double MOST = 1e12;

    /** Reads (ln nugget) or, where errors are known, (ln nugget, ln variance) from the end of θ. */
    static Noise of(double[] theta, Standardized values) {
        int last = theta.length - 1;
        return values.errors().isEmpty()
                ? new Noise(Math.exp(theta[last]), OptionalDouble.empty())
                : new Noise(Math.exp(theta[last - 1]), OptionalDouble.of(Math.exp(theta[last])));
    }

    /** Returns what to add to each diagonal entry of R. */
    double[] shares(Standardized values) {
        double[] shares = new double[values.unit().length];
        Arrays.fill(shares, nugget);
        values.errors()
                .ifPresent(errors -> Arrays.setAll(
                        shares,
                        i -> Double.isNaN(errors[i])
                                ? nugget
                                : JITTER + Math.min(MOST, errors[i] * errors[i] / variance.orElse(1))));
        return shares;
    }
}
