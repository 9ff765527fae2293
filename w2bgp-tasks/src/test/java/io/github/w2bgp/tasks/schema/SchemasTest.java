package io.github.w2bgp.tasks.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.testkit.SchemaContract;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemasTest extends SchemaContract {
    private static final List<Member> FOUR = members(1, 0.5, 0.3, 0.2);

    @Test
    void selfConfidentKeepsHalf() {
        assertWeights(new SelfConfident(), FOUR, 1, 1 / 6.0, 0.5, 1 / 6.0, 1 / 6.0);
        assertWeights(new SelfConfident(), members(1), 0, 1);
    }

    @Test
    void equalSharesAlike() {
        assertWeights(new Equal(), FOUR, 2, 0.25, 0.25, 0.25, 0.25);
    }

    @Test
    void uncooperativeKeepsAll() {
        assertWeights(new Uncooperative(), FOUR, 2, 0, 0, 1, 0);
    }

    @Test
    void fidelitiesFollowTheCosts() {
        assertWeights(new Fidelities(), FOUR, 3, 0.5, 0.25, 0.15, 0.1);
    }

    @Test
    void rescaledLeavesTheRemainderToTheLast() {
        assertWeights(new Rescaled(), FOUR, 3, 0.75, 0.1875, 0.046875, 0.015625);
        assertWeights(new Rescaled(), members(1, 0.2), 0, 0.75, 0.25);
    }

    private static void assertWeights(WeightingSchema schema, List<Member> members, int self, double... expected) {
        assertThat(schema.weights(WeightingContext.of(members, self)).constant().orElseThrow())
                .containsExactly(expected, within(1e-15));
    }

    private static List<Member> members(double... costs) {
        Surrogate unused = points -> Collections.nCopies(points.size(), new Gaussian(0, 1));
        return Arrays.stream(costs)
                .mapToObj(cost -> Member.of("member", unused).withCost(cost))
                .toList();
    }
}
