package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Matrices;
import io.github.w2bgp.core.numeric.SingularValues;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A kernel of the distances |L·Δ|ᵢ, where L = T·L₀ for a given L₀ and a lower triangular T. θ holds the logarithms of T's
 * diagonal, and then its entries below that. Choices are not mixed with other coordinates.
 */
final class FullMetricFamily implements CovarianceFamily {
    private final Kernel kernel;
    private final Metric metric;
    private final List<double[]> points;
    private final double[][] base;
    private final int dimension;
    private final List<int[]> mixed = new ArrayList<>();
    private final double[][] correlations;
    private final double[] weights;

    FullMetricFamily(Kernel kernel, Metric metric, List<double[]> points, double[][] base) {
        this.kernel = kernel;
        this.metric = metric;
        this.points = points;
        this.base = base;
        dimension = metric.dimension();
        correlations = Cholesky.triangle(points.size());
        weights = new double[points.size()];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < i; j++) {
                if (!metric.unordered(i) && !metric.unordered(j)) {
                    mixed.add(new int[] {i, j});
                }
            }
        }
    }

    /** Returns the family whose L₀ stands for one lengthscale in all directions. */
    static FullMetricFamily isotropic(Kernel kernel, Metric metric, List<double[]> points, double lengthscale) {
        double[][] base = Matrices.identity(metric.dimension());
        Arrays.stream(base).forEach(row -> Vectors.scale(row, 1 / lengthscale, row, row.length));
        return new FullMetricFamily(kernel, metric, points, base);
    }

    /** Returns how many entries of θ are the family's. */
    int size() {
        return dimension + mixed.size();
    }

    /** Returns the family whose L₀ is this one's L at θ, turned onto its principal axes. */
    FullMetricFamily whitened(double[] theta) {
        return new FullMetricFamily(
                kernel, metric, points, SingularValues.of(matrix(theta)).rows());
    }

    /** Returns L at θ. */
    double[][] matrix(double[] theta) {
        double[][] step = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            step[i][i] = Math.exp(theta[i]);
        }
        for (int m = 0; m < mixed.size(); m++) {
            step[mixed.get(m)[0]][mixed.get(m)[1]] = theta[dimension + m];
        }
        return Matrices.multiply(step, base);
    }

    /** Adds to the gradient in θ that of a function whose gradient in L is given. */
    void addChain(double[] theta, double[][] inMatrix, double[] gradient) {
        for (int i = 0; i < dimension; i++) {
            gradient[i] += Math.exp(theta[i]) * Vectors.dot(inMatrix[i], base[i], dimension);
        }
        for (int m = 0; m < mixed.size(); m++) {
            gradient[dimension + m] += Vectors.dot(inMatrix[mixed.get(m)[0]], base[mixed.get(m)[1]], dimension);
        }
    }

    @Override
    public StationaryCovariance at(double[] theta) {
        return StationaryCovariance.of(kernel, metric, matrix(theta));
    }

    @Override
    public void fill(double[] theta, double[] pairs, double[] diagonal) {
        Covariance covariance = at(theta);
        double[][] columns = covariance.columns(points);
        for (int p = 1, pair = 0; p < points.size(); pair += p++) {
            covariance.between(points.get(p), columns, p, correlations[p]);
            System.arraycopy(correlations[p], 0, pairs, pair, p);
        }
        Arrays.fill(diagonal, 1);
    }

    /** Each pair pulls its two mapped points apart or together, and the gradient in L is Σ pull·pointᵀ. */
    @Override
    public void differentiate(double[] theta, double[] pairs, double[] diagonal, double[] gradient) {
        StationaryCovariance covariance = at(theta);
        int n = points.size();
        double[][] columns = covariance.columns(points);
        double[][] distances = Scratch.get().distances(dimension, n);
        double[][] slopes = Scratch.get().derivatives(dimension, n);
        double[][] pulls = new double[dimension][n];
        double[][] inMatrix = new double[dimension][dimension];
        for (int p = 1, pair = 0; p < n; pair += p++) {
            double[] mapped = covariance.mapped(points.get(p));
            metric.distances(mapped, columns, p, covariance.scales(), distances);
            kernel.derivatives(distances, p, correlations[p], slopes);
            System.arraycopy(pairs, pair, weights, 0, p);
            for (int i = 0; i < dimension; i++) {
                if (metric.unordered(i)) {
                    for (int q = 0; q < p; q++) {
                        inMatrix[i][i] -= weights[q]
                                * slopes[i][q]
                                * distances[i][q]
                                * covariance.scales()[i];
                    }
                } else {
                    StationaryCovariance.orient(slopes[i], mapped[i], columns[i], p);
                    pulls[i][p] -= Vectors.dot(weights, slopes[i], p);
                    Vectors.addProducts(pulls[i], weights, slopes[i], p);
                }
            }
        }
        for (int i = 0; i < dimension; i++) {
            for (int p = 0; p < n; p++) {
                Vectors.addScaled(inMatrix[i], pulls[i][p], points.get(p), dimension);
            }
        }
        Arrays.fill(gradient, 0, size(), 0);
        addChain(theta, inMatrix, gradient);
    }
}
