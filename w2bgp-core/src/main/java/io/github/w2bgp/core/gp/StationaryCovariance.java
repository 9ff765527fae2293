package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.core.numeric.Matrices;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A kernel of distances, with one lengthscale for each coordinate (automatic relevance determination).
 *
 * @param mixing the matrix of a full metric, which is applied to the points first
 */
record StationaryCovariance(Kernel kernel, Metric metric, double[] scales, double @Nullable [][] mixing)
        implements Covariance {
    StationaryCovariance(Kernel kernel, Metric metric, double[] scales) {
        this(kernel, metric, scales, null);
    }

    /** Returns the covariance of the distances |L·Δ|ᵢ. A choice keeps its coordinate, and L's entry scales its gap. */
    static StationaryCovariance of(Kernel kernel, Metric metric, double[][] matrix) {
        double[] scales = new double[matrix.length];
        Arrays.setAll(scales, i -> metric.unordered(i) ? 1 / matrix[i][i] : 1);
        return new StationaryCovariance(kernel, metric, scales, matrix);
    }

    /** Returns a point in the coordinates along which distances are taken. */
    double[] mapped(double[] point) {
        return mixing == null ? point : Matrices.apply(mixing, point);
    }

    @Override
    public double[] lengthscales() {
        return scales.clone();
    }

    @Override
    public double[][] columns(List<double[]> points) {
        return metric.columns(
                mixing == null ? points : points.stream().map(this::mapped).toList());
    }

    @Override
    public void between(double[] point, double[][] columns, int count, double[] out) {
        double[][] distances = Scratch.get().distances(point.length, count);
        metric.distances(mapped(point), columns, count, scales, distances);
        kernel.correlations(distances, count, out);
    }

    @Override
    public double variance(double[] point) {
        return 1;
    }

    /**
     * Writes the correlations r as {@link #between} does, and returns the map from weights w to the gradient of Σ wₚ·rₚ in
     * the point. The map holds until this thread's next call.
     */
    UnaryOperator<double[]> differentiate(double[] point, double[][] columns, int count, double[] out) {
        between(point, columns, count, out);
        double[][] slopes = Scratch.get().derivatives(point.length, count);
        kernel.derivatives(Scratch.get().distances(point.length, count), count, out, slopes);
        double[] mapped = mapped(point);
        for (int i = 0; i < point.length; i++) {
            orient(slopes[i], mapped[i], columns[i], count);
        }
        return weights -> {
            double[] gradient = new double[point.length];
            Arrays.setAll(gradient, i -> metric.unordered(i) ? 0 : Vectors.dot(weights, slopes[i], count) / scales[i]);
            return mixing == null ? gradient : Matrices.applyTransposed(mixing, gradient);
        };
    }

    static void orient(double[] slopes, double x, double[] column, int count) {
        for (int p = 0; p < count; p++) {
            slopes[p] *= Math.copySign(1.0, x - column[p]);
        }
    }
}
