package io.github.w2bgp.report.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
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

    @Test
    void aMoveWakesAndDropsConditionalParameters() {
        SearchSpace space = SearchSpace.builder()
                .bool("heated")
                .real("degrees", 0, 100)
                .when("degrees", Condition.is("heated", true))
                .build();
        Point cold = Point.of(Map.of("heated", false));
        Point warm = Point.of(Map.of("heated", true, "degrees", 30));
        FeasibleMoves moves = FeasibleMoves.among(space, List.of(cold, warm));

        assertThat(moves.apply(cold, Map.of("heated", "true"))).contains(warm);
        assertThat(moves.apply(warm, Map.of("heated", "false"))).contains(cold);
        assertThat(moves.apply(cold, Map.of("degrees", 30.0))).isEmpty();
    }

    @Test
    void anIngredientStaysOutWhereTheirNumberIsLimited() {
        SearchSpace space = Studies.cube(3).toBuilder()
                .constraint("x1 + x2 + x3 == 1")
                .constraint("nonzero(x1, x2, x3) <= 2")
                .build();
        Point two = Point.of(Map.of("x1", 0.5, "x2", 0.5, "x3", 0));
        FeasibleMoves moves = FeasibleMoves.among(space, List.of());

        assertThat(moves.apply(two, Map.of("x1", 0.25))).contains(Point.of(Map.of("x1", 0.25, "x2", 0.75, "x3", 0)));
        assertThat(moves.apply(two, Map.of("x3", 0.25))).isEmpty();
    }

    private static FeasibleMoves moves(Constraint.Relation relation) {
        SearchSpace.Builder space = SearchSpace.builder();
        Studies.cube(3).parameters().forEach(space::add);
        return FeasibleMoves.among(
                space.constraint(new Constraint(Map.of("x1", 1.0, "x2", 1.0, "x3", 1.0), relation, 1))
                        .build(),
                List.of());
    }
}
