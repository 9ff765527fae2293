package io.github.w2bgp.report.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FeasibleMovesTest {
    private static final Point ORIGIN = Point.of(Map.of("x1", 0.2, "x2", 0.2, "x3", 0.6));

    @Test
    void theRestOfAMixtureKeepsItsRatios() {
        Point moved = moves(Constraint.Relation.EQUAL)
                .apply(ORIGIN, Map.of("x1", 0.6))
                .orElseThrow();

        assertThat(moved.real("x1")).isEqualTo(0.6);
        assertThat(moved.real("x2")).isCloseTo(0.1, within(1e-12));
        assertThat(moved.real("x3")).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void anEqualityThatTheBoundsCannotMeetLeavesNoPoint() {
        assertThat(moves(Constraint.Relation.EQUAL).apply(ORIGIN, Map.of("x1", 0.6, "x2", 0.6)))
                .isEmpty();
    }

    @Test
    void anInequalityMovesNothingElse() {
        FeasibleMoves moves = moves(Constraint.Relation.AT_MOST);

        assertThat(moves.apply(ORIGIN, Map.of("x1", 0.1))).contains(ORIGIN.with("x1", 0.1));
        assertThat(moves.apply(ORIGIN, Map.of("x1", 0.3))).isEmpty();
    }

    private static FeasibleMoves moves(Constraint.Relation relation) {
        SearchSpace.Builder space = SearchSpace.builder();
        Studies.cube(3).parameters().forEach(space::add);
        return new FeasibleMoves(space.constraint(new Constraint(Map.of("x1", 1.0, "x2", 1.0, "x3", 1.0), relation, 1))
                .build());
    }
}
