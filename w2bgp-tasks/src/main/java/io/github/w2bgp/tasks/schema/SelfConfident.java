package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import java.util.Arrays;

/** ½ for the choosing member, ½/(M − 1) for each other. */
public final class SelfConfident implements WeightingSchema {
    @Override
    public String name() {
        return "self-confident";
    }

    @Override
    public String description() {
        return "half for the member that chooses, and the rest shared by the others";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return Weights.fixed(shares(context, 0.5));
    }

    /** Returns {@code own} for the choosing member, and the rest in equal parts for the others. */
    static double[] shares(WeightingContext context, double own) {
        double[] shares = new double[context.size()];
        Arrays.setAll(shares, m -> m == context.self() ? own : (1 - own) / (shares.length - 1));
        return shares;
    }
}
