package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;

/** 1 for the choosing member. */
public final class Uncooperative implements WeightingSchema {
    @Override
    public String name() {
        return "uncooperative";
    }

    @Override
    public String description() {
        return "all for the member that chooses";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return Weights.fixed(SelfConfident.shares(context, 1));
    }
}
