package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginException;

/**
 * A kernel with its fitted hyperparameters.
 *
 * @param nugget the variance of the noise as a share of the process's
 */
record Covariance(Kernel kernel, Metric metric, double[] lengthscales, double nugget) {
    /** The nugget that stands for no noise. It keeps R positive definite in floating point, duplicate points included. */
    static final double JITTER = 1e-9;

    /** Writes the correlations between one point and the first {@code count} of many, and their scaled distances. */
    void correlations(double[] point, double[][] columns, int count, double[][] distances, double[] out) {
        metric.distances(point, columns, count, lengthscales, distances);
        kernel.correlations(distances, count, out);
    }

    /** With the jitter on the diagonal, only the kernel can be at fault when a factorization fails. */
    static PluginException indefinite(Kernel kernel) {
        return new PluginException("kernel '" + kernel.name()
                + "' gave a correlation matrix that is not positive semidefinite, or that holds NaN");
    }
}
