package io.github.w2bgp.kernels.internal;

import io.github.w2bgp.api.model.Hyperparameter;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Σ wᵢ·(2xᵢ − 1)·(2x′ᵢ − 1) / d, with a fitted wᵢ for each parameter: Bayesian linear regression. A choice is one-hot. */
public final class Linear implements PointKernel {
    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String description() {
        return "a plane: for a trend, beside a kernel that can bend";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public List<Hyperparameter> hyperparameters(SearchSpace space) {
        return Collections.nCopies(space.dimension(), Hyperparameter.of(1, 1e-3, 1e3));
    }

    @Override
    public ToDoubleBiFunction<double[], double[]> covariance(SearchSpace space, double[] weights) {
        List<Parameter> parameters = space.parameters();
        return (a, b) -> {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                double same = a[i] == b[i] ? 1 : 0;
                sum += weights[i]
                        * (parameters.get(i) instanceof ChoiceParameter ? same : (2 * a[i] - 1) * (2 * b[i] - 1));
            }
            return sum / weights.length;
        };
    }
}
