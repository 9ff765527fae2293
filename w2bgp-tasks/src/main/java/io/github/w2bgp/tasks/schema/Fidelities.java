package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;

/** cₘ/Σc: as in the paper's experiments, a source's cost stands for its fidelity. */
public final class Fidelities implements WeightingSchema {
    @Override
    public String name() {
        return "fidelities";
    }

    @Override
    public String description() {
        return "in proportion to each source's cost";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return Weights.fixed(
                context.members().stream().mapToDouble(Member::cost).toArray());
    }
}
