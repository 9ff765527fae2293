package io.github.w2bgp.acquisitions.tradeoff;

import io.github.w2bgp.acquisitions.improvement.StandardNormal;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.outcome.Outcome;

/**
 * The distribution of an objective's loss under a normal prediction: normal itself, or folded about a value to match.
 *
 * @param mean for a match, the distance of the prediction's mean from the target
 */
record LossDistribution(double mean, double deviation, boolean folded) {
    private static final double LEAST_DEVIATION = 1e-12;
    // Beyond this many deviations, a normal tail is below the smallest double.
    private static final double FAR = 38;
    // Beyond this many, it is below the rounding of what it is added to.
    private static final double CERTAIN = 8;
    // In deviations. A window this narrow has an even density, and differences across it would cancel.
    private static final double NARROW = 1e-3;

    static LossDistribution of(Outcome objective, Gaussian prediction) {
        return new LossDistribution(
                objective.loss(prediction.mean()),
                Math.max(LEAST_DEVIATION, prediction.deviation()),
                objective.target().isPresent());
    }

    /** Returns E[max(0, bound − loss)], which is also the integral of {@link #cdf} up to the bound. */
    double shortfall(double bound) {
        if (!folded) {
            return unfolded(bound);
        }
        if (bound <= NARROW * deviation) {
            return Math.pow(Math.max(0, bound), 2) * densityAtTarget();
        }
        return Math.max(0, unfolded(bound) - 2 * unfolded(0) + unfolded(-bound));
    }

    /** Returns P(loss ≤ bound). */
    double cdf(double bound) {
        double below = StandardNormal.cdf(z(bound));
        return folded ? Math.max(0, below - StandardNormal.cdf(z(-bound))) : below;
    }

    /** Returns how many deviations a bound lies above the mean. */
    double z(double bound) {
        return (bound - mean) / deviation;
    }

    private double densityAtTarget() {
        return Math.exp(StandardNormal.logDensity(z(0))) / deviation;
    }

    private double unfolded(double bound) {
        double z = z(bound);
        if (z < -FAR) {
            return 0;
        }
        return z > CERTAIN ? bound - mean : deviation * StandardNormal.improvement(z);
    }
}
