package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.PointKernel;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** A {@link PointKernel} at given hyperparameters. It reads whole points, so its "columns" are the points themselves. */
record PointCovariance(Kernel kernel, double[] values, ToDoubleBiFunction<double[], double[]> function)
        implements Covariance {
    @Override
    public double[] lengthscales() {
        return values.clone();
    }

    @Override
    public double[][] columns(List<double[]> points) {
        return points.toArray(double[][]::new);
    }

    @Override
    public void between(double[] point, double[][] columns, int count, double[] out) {
        for (int p = 0; p < count; p++) {
            out[p] = function.applyAsDouble(point, columns[p]);
        }
    }

    @Override
    public double variance(double[] point) {
        return function.applyAsDouble(point, point);
    }
}
