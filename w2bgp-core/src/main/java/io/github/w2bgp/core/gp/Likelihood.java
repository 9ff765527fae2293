package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Differentiable;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The log-likelihood of standardized values, with trend and variance concentrated out, as a function of θ = (ln ℓ₁, …,
 * ln ℓ_d, ln nugget). Not thread-safe.
 *
 * <p>The pairs of points are laid end to end and cut into chunks, so that loops are long however few the points are.
 */
final class Likelihood implements Differentiable {
    private static final int CHUNK = 512;

    private final Kernel kernel;
    private final double[] values;
    private final double priorCount;
    private final int dimension;
    private final int pairs;
    private final double[][][] gaps;
    private final double[][] correlations;
    private final double[][] distances;
    private final double[][] derivatives;
    private final double[][] sums;
    private final double[] packed;
    private final double[] chunk;
    private final double[][] matrix;
    private final double[][] inverse;

    Likelihood(Kernel kernel, Metric metric, List<double[]> points, double[] values, double priorCount) {
        this.kernel = kernel;
        this.values = values;
        this.priorCount = priorCount;
        dimension = metric.dimension();
        pairs = values.length * (values.length - 1) / 2;
        int width = Math.min(CHUNK, pairs);
        gaps = new double[(pairs + CHUNK - 1) / CHUNK][dimension][width];
        correlations = new double[gaps.length][width];
        distances = new double[dimension][width];
        derivatives = new double[dimension][width];
        sums = new double[dimension][width];
        packed = new double[pairs];
        chunk = new double[width];
        matrix = Cholesky.triangle(values.length);
        inverse = Cholesky.triangle(values.length);
        double[][] columns = metric.columns(points);
        for (int j = 0; j < dimension; j++) {
            for (int i = 0, pair = 0; i < values.length; i++) {
                for (int k = 0; k < i; k++, pair++) {
                    gaps[pair / CHUNK][j][pair % CHUNK] = metric.gap(j, columns[j][i], columns[j][k]);
                }
            }
        }
    }

    /** Returns the value alone, for a third of the work. */
    double value(double[] theta) {
        return Regression.of(factor(theta), values, priorCount).logLikelihood();
    }

    /** The gradient is ½·Σ Wᵢₖ·∂Rᵢₖ/∂θ with W = α·αᵀ/s² − R⁻¹ and α = R⁻¹(y − b). */
    @Override
    public double evaluate(double[] theta, double[] gradient) {
        Cholesky factor = factor(theta);
        Regression regression = Regression.of(factor, values, priorCount);
        factor.invert(inverse);
        double[] alpha = regression.weights();
        double trace = 0;
        for (int i = 0, pair = 0; i < values.length; pair += i++) {
            // The row becomes one of −W, whose sign cancels that of ∂u/∂ln ℓ = −u.
            Vectors.addScaled(inverse[i], -alpha[i] / regression.variance(), alpha, i + 1);
            System.arraycopy(inverse[i], 0, packed, pair, i);
            trace -= inverse[i][i];
        }
        gradient[dimension] = 0.5 * trace * Math.exp(theta[dimension]);

        double[] rates = rates(theta);
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int c = 0; c < gaps.length; c++) {
            int count = scaleChunk(c, rates);
            kernel.derivatives(distances, count, correlations[c], derivatives);
            System.arraycopy(packed, c * CHUNK, chunk, 0, count);
            for (int j = 0; j < dimension; j++) {
                addTerms(sums[j], chunk, derivatives[j], distances[j], count);
            }
        }
        for (int j = 0; j < dimension; j++) {
            gradient[j] = 0;
            for (double term : sums[j]) {
                gradient[j] += term;
            }
        }
        return regression.logLikelihood();
    }

    private Cholesky factor(double[] theta) {
        double[] rates = rates(theta);
        for (int c = 0; c < gaps.length; c++) {
            int count = scaleChunk(c, rates);
            kernel.correlations(distances, count, correlations[c]);
            System.arraycopy(correlations[c], 0, packed, c * CHUNK, count);
        }
        double diagonal = 1 + Math.exp(theta[dimension]);
        for (int i = 0, pair = 0; i < values.length; pair += i++) {
            System.arraycopy(packed, pair, matrix[i], 0, i);
            matrix[i][i] = diagonal;
        }
        return Cholesky.EMPTY.extend(matrix).orElseThrow(() -> Covariance.indefinite(kernel));
    }

    private double[] rates(double[] theta) {
        double[] rates = new double[dimension];
        Arrays.setAll(rates, j -> Math.exp(-theta[j]));
        return rates;
    }

    private int scaleChunk(int c, double[] rates) {
        int count = Math.min(CHUNK, pairs - c * CHUNK);
        for (int j = 0; j < dimension; j++) {
            Vectors.scale(distances[j], rates[j], gaps[c][j], count);
        }
        return count;
    }

    private static void addTerms(double[] sums, double[] weights, double[] derivatives, double[] distances, int count) {
        for (int p = 0; p < count; p++) {
            sums[p] += weights[p] * derivatives[p] * distances[p];
        }
    }
}
