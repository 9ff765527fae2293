package io.github.w2bgp.api.model;

import io.github.w2bgp.api.plugin.Plugin;

/**
 * The SPI for how strongly the objective's values at two points are correlated.
 *
 * <p>A kernel sees the scaled distances uᵢ = |xᵢ − x′ᵢ| / ℓᵢ, one for each parameter; the lengthscales ℓᵢ are fitted
 * for it. Between two choices, |xᵢ − x′ᵢ| is 0 if they are the same and a constant if not. A kernel must be positive
 * semidefinite, and 1 where every distance is 0. Override the bulk methods only for speed. A {@link PointKernel} sees the points themselves.
 */
public interface Kernel extends Plugin {
    /** Returns the correlation of one pair of points at the given scaled distances. */
    double correlation(double[] distances);

    /**
     * Computes the correlations of many pairs.
     *
     * @param distances {@code distances[i][p]} is uᵢ of pair p
     * @param count the number of pairs; the arrays may be longer
     * @param out receives the correlation of pair p at index p
     */
    default void correlations(double[][] distances, int count, double[] out) {
        double[] pair = new double[distances.length];
        for (int p = 0; p < count; p++) {
            for (int i = 0; i < pair.length; i++) {
                pair[i] = distances[i][p];
            }
            out[p] = correlation(pair);
        }
    }

    /**
     * Computes the derivatives of many pairs' correlations in each distance; by default from central differences.
     *
     * @param distances {@code distances[i][p]} is uᵢ of pair p
     * @param count the number of pairs; the arrays may be longer
     * @param correlations what {@link #correlations} gave for these pairs
     * @param out receives ∂k/∂uᵢ of pair p at {@code out[i][p]}
     */
    default void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
        double step = 1e-6;
        double[] pair = new double[distances.length];
        for (int p = 0; p < count; p++) {
            for (int i = 0; i < pair.length; i++) {
                pair[i] = distances[i][p];
            }
            for (int i = 0; i < pair.length; i++) {
                double below = Math.max(0, pair[i] - step);
                double above = pair[i] + step;
                pair[i] = above;
                double rise = correlation(pair);
                pair[i] = below;
                out[i][p] = (rise - correlation(pair)) / (above - below);
                pair[i] = distances[i][p];
            }
        }
    }
}
