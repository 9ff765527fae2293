package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.model.Hyperparameter;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Checks that a point kernel's covariances are finite. */
final class GuardedPointKernel extends GuardedKernel implements PointKernel {
    private final PointKernel kernel;

    GuardedPointKernel(PointKernel kernel, PluginInvoker invoker) {
        super(kernel, invoker);
        this.kernel = kernel;
    }

    @Override
    public List<Hyperparameter> hyperparameters(SearchSpace space) {
        return invoker.consult(() -> List.copyOf(kernel.hyperparameters(space)));
    }

    @Override
    public ToDoubleBiFunction<double[], double[]> covariance(SearchSpace space, double[] values) {
        ToDoubleBiFunction<double[], double[]> function = invoker.consult(() -> kernel.covariance(space, values));
        return (first, second) -> {
            double covariance = invoker.number(() -> function.applyAsDouble(first, second));
            if (Double.isInfinite(covariance)) {
                throw invoker.fault("gave the covariance " + covariance + "; it must be finite");
            }
            return covariance;
        };
    }
}
