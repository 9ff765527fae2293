package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;

/** 1/M. */
public final class Equal implements WeightingSchema {
    @Override
    public String name() {
        return "equal";
    }

    @Override
    public String description() {
        return "the same for every member";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return Weights.fixed(context.members().stream().mapToDouble(member -> 1).toArray());
    }
}
