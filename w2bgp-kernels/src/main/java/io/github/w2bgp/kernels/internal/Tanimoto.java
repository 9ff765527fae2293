package io.github.w2bgp.kernels.internal;

import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * a·b / (a·a + b·b − a·b): for fingerprints, the bits that two points share over those that either has (Ralaivola and
 * others, 2005). A parameter with two values is a bit that the second sets, a wider choice is one-hot, and any other
 * counts by its coordinate.
 */
public final class Tanimoto implements PointKernel {
    @Override
    public String name() {
        return "tanimoto";
    }

    @Override
    public String description() {
        return "the share of set bits in common: for booleans and 0/1 columns, such as fingerprints";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public ToDoubleBiFunction<double[], double[]> covariance(SearchSpace space, double[] none) {
        List<Parameter> parameters = space.parameters();
        long[] levels = parameters.stream()
                .mapToLong(parameter -> parameter.levels().orElse(0))
                .toArray();
        return (a, b) -> {
            double shared = 0;
            double either = 0;
            for (int i = 0; i < levels.length; i++) {
                boolean oneHot = levels[i] != 2 && parameters.get(i) instanceof ChoiceParameter;
                double x = oneHot ? 1 : levels[i] == 2 ? Math.round(a[i]) : a[i];
                double y = oneHot ? 1 : levels[i] == 2 ? Math.round(b[i]) : b[i];
                double product = oneHot && a[i] != b[i] ? 0 : x * y;
                shared += product;
                either += x * x + y * y - product;
            }
            return either == 0 ? 1 : shared / either;
        };
    }
}
