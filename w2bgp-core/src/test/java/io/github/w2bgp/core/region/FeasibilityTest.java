package io.github.w2bgp.core.region;

import static io.github.w2bgp.core.region.Spaces.fractions;
import static io.github.w2bgp.core.region.Spaces.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
    @Test
    void namesOnlyTheConstraintsThatContradictEachOther() {
        assertThat(refusal(fractions(4, 0)
                        .constraint("x0 + x3 <= 1.5")
                        .constraint("x0 >= x1 + 0.1")
                        .constraint("x1 >= x2")
                        .constraint(sum(4) + " >= 0.5")
                        .constraint("x2 >= x0")))
                .startsWith(
                        "constraints \"x0 - x1 >= 0.1\" and \"x1 - x2 >= 0\" and \"x2 - x0 >= 0\" contradict each other within");
    }

    @Test
    void namesAConstraintThatTheBoundsRuleOut() {
        assertThat(refusal(fractions(2, 0).constraint("x0 <= x1").constraint("x0 + x1 >= 2.000001")))
                .isEqualTo(
                        "constraint \"x0 + x1 >= 2.000001\" cannot hold within the parameters' bounds; change it, or widen the bounds");
    }

    @Test
    void namesAConstraintThatOnlyTheStepsRuleOut() {
        assertThat(refusal(fractions(20, 0.03).constraint("x0 <= x1").constraint(sum(20) + " == 1")))
                .startsWith("constraint \"" + sum(20) + " == 1\" cannot hold on the parameters' integers, steps");
    }

    @Test
    void namesConstraintsThatContradictEachOtherOnlyOnTheGrid() {
        SearchSpace.Builder integers =
                SearchSpace.builder().integer("a", 0, 1_000_000_000).integer("b", 0, 1_000_000_000);
        assertThat(refusal(integers.constraint("a >= 5").constraint("0.2 <= a - b <= 0.8")))
                .startsWith(
                        "constraints \"a - b >= 0.2\" and \"a - b <= 0.8\" contradict each other on the parameters' integers");
    }

    @Test
    void saysSoWhenItGivesUp() {
        SearchSpace.Builder integers = SearchSpace.builder()
                .integer("a", 0, 1_000_000_000)
                .integer("b", 0, 1_000_000_000)
                .integer("c", 0, 1_000_000_000);
        assertThat(refusal(integers.constraint("a == 2b").constraint("a == 2c + 1")))
                .contains("a - 2*b == 0", "gave up", "loosen");
    }

    @Test
    void refusesWhatIsBeyondTheLimits() {
        assertThat(refusal(fractions(201, 0).constraint("0.5 <= " + sum(201) + " <= 1")))
                .contains("at most 200");
        assertThat(refusal(SearchSpace.builder().real("a", 0, 1e200).constraint("1e200 a <= 1")))
                .contains("below 1e300");
    }

    private static String refusal(SearchSpace.Builder space) {
        return assertThrows(
                        IllegalArgumentException.class,
                        () -> Optimizer.minimize(space.build()).build())
                .getMessage();
    }
}
