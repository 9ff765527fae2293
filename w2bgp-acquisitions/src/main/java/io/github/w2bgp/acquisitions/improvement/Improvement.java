package io.github.w2bgp.acquisitions.improvement;

import io.github.w2bgp.api.model.Gaussian;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** Improvement on the incumbent y⁺ under a normal prediction, with z = (y⁺ − μ)/σ. */
final class Improvement {
    private static final double ROOT2 = Math.sqrt(2);
    private static final double LOG_ROOT_2PI = 0.5 * Math.log(2 * Math.PI);
    private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);

    private Improvement() {}

    /** Returns Φ(z). */
    static double probability(Gaussian prediction, double incumbent) {
        double gain = incumbent - prediction.mean();
        if (prediction.deviation() == 0) {
            return gain > 0 ? 1 : 0;
        }
        return cdf(gain / prediction.deviation());
    }

    /** Returns ln(σ·(z·Φ(z) + φ(z))), which is −∞ only where no improvement is possible. */
    static double logExpected(Gaussian prediction, double incumbent) {
        double gain = incumbent - prediction.mean();
        double z = gain / prediction.deviation();
        return Double.isFinite(z) ? Math.log(prediction.deviation()) + logStandard(z) : Math.log(Math.max(0, gain));
    }

    private static double logStandard(double z) {
        double logDensity = -0.5 * z * z - LOG_ROOT_2PI;
        if (z > -1) {
            return Math.log(z * cdf(z) + Math.exp(logDensity));
        }
        // φ(z) underflows in the tail, so it is factored out; Φ/φ is the scaled erfc.
        if (z > -100) {
            return logDensity + Math.log1p(z * ROOT_HALF_PI * Erfcx.value(-z / ROOT2));
        }
        // Further out 1 + z·Φ/φ cancels to nothing, and its series 1/z² − 3/z⁴ + 15/z⁶ − 105/z⁸ is exact to rounding.
        double t = 1 / (z * z);
        return logDensity + Math.log(t) + Math.log1p(t * (-3 + t * (15 - 105 * t)));
    }

    private static double cdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT2);
    }
}
