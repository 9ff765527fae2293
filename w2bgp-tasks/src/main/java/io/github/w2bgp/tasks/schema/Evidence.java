package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import java.util.List;

/** Bayesian model averaging (Hoeting and others, 1999): in proportion to exp(evidence), the probability that each member is the right one. */
public final class Evidence implements WeightingSchema {
    // A member this far behind changes no suggestion, and without a weight it costs no time.
    private static final double NEGLIGIBLE = 0.1;

    /** Returns members weighted by this schema, for those that the recipe's schema does not weigh. */
    public static Ensemble ensemble(List<Member> members, SurrogateCombiner combiner) {
        return new Ensemble(members, new Evidence().weights(WeightingContext.of(members, 0)), combiner);
    }

    @Override
    public String name() {
        return "evidence";
    }

    @Override
    public String description() {
        return "earned by how well each member explains the results";
    }

    @Override
    public Weights weights(WeightingContext context) {
        double best =
                context.members().stream().mapToDouble(Member::evidence).max().orElseThrow();
        return Weights.fixed(context.members().stream()
                .mapToDouble(member -> Math.exp(member.evidence() - best))
                .map(share -> share < NEGLIGIBLE ? 0 : share)
                .toArray());
    }
}
