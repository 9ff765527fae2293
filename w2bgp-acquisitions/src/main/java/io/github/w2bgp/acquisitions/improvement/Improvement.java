package io.github.w2bgp.acquisitions.improvement;

import io.github.w2bgp.api.model.Gaussian;

/** Improvement on the incumbent y⁺ under a normal prediction (Kushner, 1964; Močkus, 1975), with z = (y⁺ − μ)/σ. */
final class Improvement {
    private Improvement() {}

    /** Returns Φ(z). */
    static double probability(Gaussian prediction, double incumbent) {
        double gain = incumbent - prediction.mean();
        if (prediction.deviation() == 0) {
            return gain > 0 ? 1 : 0;
        }
        return StandardNormal.cdf(gain / prediction.deviation());
    }

    /** Returns ln(σ·(z·Φ(z) + φ(z))), which is −∞ only where no improvement is possible. */
    static double logExpected(Gaussian prediction, double incumbent) {
        double gain = incumbent - prediction.mean();
        double z = gain / prediction.deviation();
        return Double.isFinite(z)
                ? Math.log(prediction.deviation()) + StandardNormal.logImprovement(z)
                : Math.log(Math.max(0, gain));
    }
}
