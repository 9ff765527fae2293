package io.github.w2bgp.core;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportanceTest {
    @Test
    void findsTheAnalyticIndicesOfIshigamisFunction() {
        SearchSpace space = SearchSpace.builder()
                .real("a", -PI, PI)
                .real("b", -PI, PI)
                .real("c", -PI, PI)
                .build();

        List<Importance> ranking = importance(
                space, 150, at -> sin(at.real("a")) * (1 + 0.1 * pow(at.real("c"), 4)) + 7 * pow(sin(at.real("b")), 2));

        // The variances of the terms in a alone, in b alone, and in a and c together.
        double a = pow(1 + 0.1 * pow(PI, 4) / 5, 2) / 2;
        double b = 49.0 / 8;
        double ac = 0.01 * pow(PI, 8) * 8 / 225;
        assertThat(ranking).extracting(Importance::parameter).containsExactly("a", "b", "c");
        assertThat(ranking.get(0).totalEffect()).isCloseTo((a + ac) / (a + b + ac), within(0.08));
        assertThat(ranking.get(1).totalEffect()).isCloseTo(b / (a + b + ac), within(0.08));
        assertThat(ranking.get(2).totalEffect()).isCloseTo(ac / (a + b + ac), within(0.08));
        assertThat(ranking.stream().mapToDouble(Importance::share).sum()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void weighsChoicesAndLogScalesInAnyUnit(double unit) {
        SearchSpace space = SearchSpace.builder()
                .real("idle", 0, 1)
                .logReal("rate", 1e-3, 1)
                .choice("solver", "cg", "lu")
                .build();

        List<Importance> ranking = importance(
                space,
                40,
                at -> unit * (Math.log10(at.real("rate")) + (at.choice("solver").equals("cg") ? 1 : 0)));

        // A uniform variable of width 3 has variance 3/4, and a fair coin 1/4.
        assertThat(ranking).extracting(Importance::parameter).containsExactly("rate", "solver", "idle");
        assertThat(ranking.get(0).share()).isCloseTo(0.75, within(0.05));
        assertThat(ranking.get(1).share()).isCloseTo(0.25, within(0.05));
    }

    @Test
    void anInequalityLendsNoImportanceToAnIdleParameter() {
        SearchSpace space = SearchSpace.builder()
                .real("idle", 0, 1)
                .real("x", 0, 1)
                .constraint(new Constraint(Map.of("idle", 1.0, "x", 1.0), Constraint.Relation.AT_MOST, 1))
                .build();

        Importance first = importance(space, 25, at -> at.real("x")).get(0);

        assertThat(first.parameter()).isEqualTo("x");
        assertThat(first.share()).isGreaterThan(0.97);
    }

    @Test
    void ranksThePartsOfAMixture() {
        SearchSpace space = SearchSpace.builder()
                .real("a", 0, 1)
                .real("b", 0, 1)
                .real("c", 0, 1)
                .constraint(new Constraint(Map.of("a", 1.0, "b", 1.0, "c", 1.0), Constraint.Relation.EQUAL, 1))
                .build();

        Importance first = importance(space, 25, at -> at.real("c")).get(0);

        assertThat(first.parameter()).isEqualTo("c");
        assertThat(first.share()).isGreaterThan(0.5);
    }

    @Test
    void nothingMattersWhenEveryResultIsTheSame() {
        SearchSpace space = SearchSpace.builder().real("x", 0, 1).build();

        assertThat(importance(space, 6, at -> 2)).containsExactly(new Importance("x", 0, 0));
    }

    private static List<Importance> importance(SearchSpace space, int results, ToDoubleFunction<Point> objective) {
        Optimizer optimizer = Optimizer.maximize(space).build();
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < results; i++) {
            Point point = space.decode(Box.unit(space.dimension()).sample(random));
            optimizer.add(point, objective.applyAsDouble(point));
        }
        return optimizer.posterior().orElseThrow().importance();
    }
}
