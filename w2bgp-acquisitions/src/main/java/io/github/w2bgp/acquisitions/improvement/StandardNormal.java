package io.github.w2bgp.acquisitions.improvement;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The standard normal distribution, with logarithms that stay exact far into the tail (Ament and others, 2023). */
public final class StandardNormal {
    private static final double ROOT2 = Math.sqrt(2);
    private static final double LOG_ROOT_2PI = 0.5 * Math.log(2 * Math.PI);
    private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);

    private StandardNormal() {}

    /** Returns ln φ(z). */
    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_ROOT_2PI;
    }

    /** Returns Φ(z). */
    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT2);
    }

    /** Returns ln Φ(z). */
    public static double logCdf(double z) {
        return z > -1 ? Math.log1p(-cdf(-z)) : logDensity(z) + Math.log(millsRatio(z));
    }

    /** Returns z·Φ(z) + φ(z), the expected improvement on z. */
    public static double improvement(double z) {
        return z * cdf(z) + Math.exp(logDensity(z));
    }

    /** Returns the logarithm of {@link #improvement}. */
    public static double logImprovement(double z) {
        if (z > -1) {
            return Math.log(improvement(z));
        }
        // φ(z) underflows in the tail, so it is factored out.
        if (z > -100) {
            return logDensity(z) + Math.log1p(z * millsRatio(z));
        }
        // Further out 1 + z·Φ/φ cancels to nothing, and its series 1/z² − 3/z⁴ + 15/z⁶ − 105/z⁸ is exact to rounding.
        double t = 1 / (z * z);
        return logDensity(z) + Math.log(t) + Math.log1p(t * (-3 + t * (15 - 105 * t)));
    }

    /** Returns Φ(z)/φ(z). */
    private static double millsRatio(double z) {
        return ROOT_HALF_PI * Erfcx.value(-z / ROOT2);
    }
}
