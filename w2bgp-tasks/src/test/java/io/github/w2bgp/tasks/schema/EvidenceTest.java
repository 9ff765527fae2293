package io.github.w2bgp.tasks.schema;

import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.WeightingContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, -5000, 5000})
    void weighsByPosteriorOddsAndDropsTheNegligible(double offset) {
        List<Member> members = DoubleStream.of(30, 10, 2)
                .mapToObj(odds -> Member.of("member " + odds, model(x -> 0, 1)).withEvidence(offset + Math.log(odds)))
                .toList();

        assertThat(new Evidence()
                        .weights(WeightingContext.of(members, 0))
                        .constant()
                        .orElseThrow())
                .containsExactly(new double[] {0.75, 0.25, 0}, within(1e-9));
    }
}
