package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A kernel of distances, with one lengthscale for each coordinate (automatic relevance determination). */
record StationaryCovariance(Kernel kernel, Metric metric, double[] scales) implements Covariance {
    @Override
    public double[] lengthscales() {
        return scales.clone();
    }

    @Override
    public double[][] columns(List<double[]> points) {
        return metric.columns(points);
    }

    @Override
    public void between(double[] point, double[][] columns, int count, double[] out) {
        double[][] distances = Scratch.get().distances(point.length, count);
        metric.distances(point, columns, count, scales, distances);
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
        for (int i = 0; i < point.length; i++) {
            orient(slopes[i], point[i], columns[i], count);
        }
        return weights -> {
            double[] gradient = new double[point.length];
            Arrays.setAll(gradient, i -> metric.unordered(i) ? 0 : Vectors.dot(weights, slopes[i], count) / scales[i]);
            return gradient;
        };
    }

    private static void orient(double[] slopes, double x, double[] column, int count) {
        for (int p = 0; p < count; p++) {
            slopes[p] *= Math.copySign(1.0, x - column[p]);
        }
    }
}
