package io.github.w2bgp.api.space;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CandidatesTest {
    private static final Point ROW = Point.of(Map.of("x", 0.5, "label", "first"));

    @Test
    void aValueWithoutAColumnIsRefused() {
        assertThatThrownBy(() -> Candidates.builder(List.of("x"), List.of()).add(ROW, List.of()))
                .hasMessageContaining("candidate 1 has a value of 'label'");
    }

    @Test
    void aColumnWithoutAParameterIsRefused() {
        assertThatThrownBy(SearchSpace.builder().real("x", 0, 1).candidates(Candidates.of(List.of(ROW)))::build)
                .hasMessageContaining("'label', which is no parameter");
    }
}
