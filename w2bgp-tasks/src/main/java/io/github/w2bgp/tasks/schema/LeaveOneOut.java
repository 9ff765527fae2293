package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** In proportion to 1 over each member's mean squared leave-one-out error (Goel, Haftka, Shyy and Queipo, 2007). */
public final class LeaveOneOut implements WeightingSchema {
    @Override
    public String name() {
        return "leave-one-out";
    }

    @Override
    public String description() {
        return "earned by how closely each member predicts each result from the others";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public Weights weights(WeightingContext context) {
        double[] values = context.results().values();
        // A remote member cannot be asked, and counts as the worst of the others.
        double[] errors = IntStream.range(0, context.size())
                .mapToDouble(m -> context.leaveOneOut(m)
                        .map(predictions -> error(predictions, values))
                        .orElse(-1.0))
                .toArray();
        double worst = Math.max(Double.MIN_NORMAL, Arrays.stream(errors).max().orElseThrow());
        return Weights.fixed(Arrays.stream(errors)
                .map(error -> error < 0 ? 1 : 1 / Math.max(1e-12, error / worst))
                .toArray());
    }

    private static double error(List<Gaussian> predictions, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(predictions.get(i).mean() - values[i], 2))
                .sum();
    }
}
