package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;

/** (1 + t)/2 for the choosing member when a share t of the budget is spent, and the rest shared by the others. */
public final class Annealed implements WeightingSchema {
    @Override
    public String name() {
        return "annealed";
    }

    @Override
    public String description() {
        return "moves from self-confident to uncooperative as the budget runs out";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return Weights.fixed(SelfConfident.shares(context, (1 + context.progress()) / 2));
    }
}
