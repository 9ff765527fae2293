package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Candidates;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each feature of spaces and outcomes either works in a federation, or is refused by name. */
@Timeout(120)
class FeaturesTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private static SearchSpace.Builder plain() {
        return SearchSpace.builder().real("x", 0, 1).choice("c", "a", "b");
    }

    private static Candidates rows(int count) {
        return Candidates.of(IntStream.range(0, count)
                .mapToObj(i -> point((i + 0.5) / count, i % 2 == 0 ? "a" : "b"))
                .toList());
    }

    private static Point point(double x, String c) {
        return Point.of(Map.of("x", x, "c", c));
    }

    static Stream<Arguments> spaces() {
        return Stream.of(
                arguments("when", plain().when("c", Condition.atMost("x", 0.5))),
                arguments("boolean", SearchSpace.builder().real("x", 0, 1).bool("c")),
                arguments("expression", plain().constraint("x * x <= 0.9 or c == 'a'")),
                arguments("fixed", plain().fixed("c", "b")),
                arguments("retired", plain().retired("c", "old")),
                arguments("per", plain().perBatch("c")),
                arguments("candidates", plain().candidates(rows(6000))));
    }

    private Optimizer join(String name, SearchSpace space, DoubleStream tried) {
        Optimizer optimizer = lab.join(lab.builder(name).resolution(1e-5), Optimizer.minimize(space))
                .optimizer();
        tried.forEach(x ->
                space.choices("c").forEach(c -> optimizer.add(space.normalize(point(x, c)), Lab.objective(x))));
        return optimizer;
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void aNoviceLearnsFromAnExpertInTheSameSpace(String feature, SearchSpace.Builder builder) {
        SearchSpace space = builder.build();
        join("b", space, IntStream.range(0, 25).mapToDouble(i -> i / 24.0));
        List<Trial> batch =
                join("a", space, DoubleStream.of(0.03, 0.2, 0.37, 0.97)).ask(2);

        assertThat(batch.get(0).real("x")).as(feature).isCloseTo(Lab.WELL, within(0.05));
        assertThat(batch).hasSize(2).allMatch(trial -> space.contains(trial.point()));
        assertThat(batch.stream()
                        .map(trial -> trial.point().asMap().get("c"))
                        .distinct()
                        .count())
                .isLessThanOrEqualTo(feature.equals("per") ? 1 : 2);
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void aSpaceWithoutTheFeatureIsRefused(String feature, SearchSpace.Builder builder) {
        lab.join(lab.builder("a"), Optimizer.minimize(builder.build()));
        SearchSpace without = feature.equals("boolean")
                ? SearchSpace.builder()
                        .real("x", 0, 1)
                        .choice("c", "false", "true")
                        .build()
                : plain().build();

        assertThatThrownBy(() -> lab.builder("b").join(Optimizer.minimize(without)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining('"' + feature + '"');
    }

    @Test
    void aPredicateIsRefused() {
        SearchSpace space =
                plain().constraint("safe", point -> point.real("x") < 0.5).build();

        assertThatThrownBy(() -> lab.builder("a").join(Optimizer.minimize(space)))
                .hasMessageContaining("the constraint 'safe' is a Java predicate");
    }

    static Stream<Arguments> outcomes() {
        Outcomes one = Outcomes.of(Outcome.minimize("y"));
        return Stream.of(
                arguments("several objectives (minimize y; maximize z)", one.with(Outcome.maximize("z"))),
                arguments(
                        "limits on outcomes (z, at most 1)",
                        one.with(Outcome.recorded("z").atMost(1))),
                arguments("an objective with 'match'", Outcomes.of(Outcome.match("y", 7.4))));
    }

    @ParameterizedTest
    @MethodSource("outcomes")
    void moreThanOneNumberToOptimizeIsRefused(String feature, Outcomes outcomes) {
        assertThatThrownBy(() -> lab.builder("a").join(Optimizer.builder(Lab.SPACE, outcomes)))
                .hasMessageContaining("a federation does not support " + feature);
        assertThat(lab.log.text()).doesNotContain("joined");
    }

    @Test
    void recordedOutcomesStayAtHome() {
        lab.expert(lab.builder("b"));
        Outcomes outcomes = Outcomes.of(Outcome.minimize("y")).with(Outcome.recorded("seconds"));

        assertThat(Lab.next(lab.novice(lab.builder("a"), Optimizer.builder(Lab.SPACE, outcomes))))
                .isCloseTo(Lab.WELL, within(0.05));
    }
}
