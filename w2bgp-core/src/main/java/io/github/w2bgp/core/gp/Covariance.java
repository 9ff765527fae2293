package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginException;
import java.util.List;

/** A kernel with its hyperparameters fixed. Immutable. */
sealed interface Covariance permits StationaryCovariance, PointCovariance {
    Kernel kernel();

    /** Returns a copy of the hyperparameters that a user may see. */
    double[] lengthscales();

    /** Returns points in the layout that {@link #between} reads: by coordinate, so that loops over them vectorize. */
    double[][] columns(List<double[]> points);

    /** Writes the covariances between one point and the first {@code count} of many. */
    void between(double[] point, double[][] columns, int count, double[] out);

    /** Returns the covariance of a point with itself. */
    double variance(double[] point);

    /** With jitter on the diagonal, only the kernel can be at fault when a factorization fails. */
    static PluginException indefinite(Kernel kernel) {
        return new PluginException("kernel '" + kernel.name()
                + "' gave a correlation matrix that is not positive semidefinite, or that holds NaN");
    }
}
