package io.github.w2bgp.core.gp;

import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Ordinary kriging's estimates, by generalized least squares, from standardized values y and their matrix R.
 *
 * @param trend b = 1ᵀR⁻¹y / 1ᵀR⁻¹1
 * @param squares (y − b)ᵀR⁻¹(y − b)
 * @param variance s², by default squares / n, drawn toward 1 by any prior observations
 * @param weights R⁻¹(y − b)
 * @param logLikelihood of y, at that trend and variance
 */
record Regression(double trend, double squares, double variance, double[] weights, double logLikelihood) {
    // Equal values have no variance, yet the points between them are still unknown.
    private static final double LEAST_VARIANCE = 1e-12;

    /**
     * Estimates the trend and, unless it is given, the variance.
     *
     * @param priorCount the number of imagined observations whose variance is 1
     */
    static Regression of(Cholesky factor, double[] values, double priorCount, OptionalDouble given) {
        int n = values.length;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        factor.solveLower(ones);
        double[] residuals = values.clone();
        factor.solveLower(residuals);
        double trend = Vectors.dot(ones, residuals, n) / Vectors.dot(ones, ones, n);
        Vectors.addScaled(residuals, -trend, ones, n);
        double squares = Vectors.dot(residuals, residuals, n);
        double variance = given.orElse(variance(squares, n, priorCount));
        double logLikelihood = -0.5
                * (n * Math.log(2 * Math.PI)
                        + (n + priorCount) * Math.log(variance)
                        + (squares + priorCount) / variance
                        - priorCount
                        + factor.logDeterminant());
        factor.solveUpper(residuals);
        return new Regression(trend, squares, variance, residuals, logLikelihood);
    }

    static double variance(double squares, int count, double priorCount) {
        return Math.max(LEAST_VARIANCE, (squares + priorCount) / (count + priorCount));
    }
}
