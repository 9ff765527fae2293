package io.github.w2bgp.core.gp;

import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;

/**
 * Ordinary kriging's estimates from values y and their correlation matrix R.
 *
 * @param trend b = 1ᵀR⁻¹y / 1ᵀR⁻¹1
 * @param variance s² = (y − b)ᵀR⁻¹(y − b) / n, drawn toward 1 by any prior observations
 * @param weights R⁻¹(y − b)
 * @param logLikelihood of y, at that trend and variance
 */
record Regression(double trend, double variance, double[] weights, double logLikelihood) {
    // Equal values have no variance, yet the points between them are still unknown.
    private static final double LEAST_VARIANCE = 1e-12;

    /**
     * Estimates from standardized values.
     *
     * @param priorCount the number of imagined observations whose variance is 1
     */
    static Regression of(Cholesky factor, double[] values, double priorCount) {
        int n = values.length;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        factor.solveLower(ones);
        double[] residuals = values.clone();
        factor.solveLower(residuals);
        double trend = Vectors.dot(ones, residuals, n) / Vectors.dot(ones, ones, n);
        Vectors.addScaled(residuals, -trend, ones, n);
        double squares = Vectors.dot(residuals, residuals, n);
        double variance = Math.max(LEAST_VARIANCE, (squares + priorCount) / (n + priorCount));
        double logLikelihood = -0.5
                * (n * Math.log(2 * Math.PI)
                        + (n + priorCount) * (Math.log(variance) + 1)
                        - priorCount
                        + factor.logDeterminant());
        factor.solveUpper(residuals);
        return new Regression(trend, variance, residuals, logLikelihood);
    }
}
