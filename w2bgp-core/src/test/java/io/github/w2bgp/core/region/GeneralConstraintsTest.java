package io.github.w2bgp.core.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GeneralConstraintsTest {
    private static SearchSpace.Builder plant() {
        return SearchSpace.builder()
                .real("a", 0, 1)
                .real("b", 0, 1)
                .real("c", -1, 2)
                .logReal("rate", 1e-6, 1)
                .integer("n", 1, 100)
                .integer("m", 1, 100)
                .choice("gas", "air", "argon", "neon")
                .choice("purge", "air", "argon", "neon")
                .bool("stir");
    }

    private static Arguments rule(String text, Predicate<Point> meaning) {
        return Arguments.of(text, meaning);
    }

    static Stream<Arguments> rules() {
        return Stream.of(
                rule("a * b <= 0.1", p -> p.real("a") * p.real("b") <= 0.1),
                rule("a * b >= 0.999", p -> p.real("a") * p.real("b") >= 0.999),
                rule("a * b == 0", p -> p.real("a") == 0 || p.real("b") == 0),
                rule("a * b * c >= 1.99", p -> p.real("a") * p.real("b") * p.real("c") >= 1.99),
                rule(
                        "1e4*(a - b)^2 + (a + b - 1.3)^2 <= 1e-6",
                        p -> 1e4 * square(p.real("a") - p.real("b")) + square(p.real("a") + p.real("b") - 1.3) <= 1e-6),
                rule("a < b", p -> p.real("a") < p.real("b")),
                rule("a / b >= 1e4", p -> p.real("b") > 0 && p.real("a") / p.real("b") >= 1e4),
                rule(
                        "(a - 0.3)^2 + (b - 0.7)^2 + (c - 1.1)^2 <= 1e-10",
                        p -> square(p.real("a") - 0.3) + square(p.real("b") - 0.7) + square(p.real("c") - 1.1)
                                <= 1e-10),
                rule("a^2 + b^2 == 1", p -> Math.abs(square(p.real("a")) + square(p.real("b")) - 1) <= 1e-9),
                rule("rate * n <= 2e-6", p -> p.real("rate") * p.real("n") <= 2e-6),
                rule("sqrt(c) + log(a) >= 1", p -> Math.sqrt(p.real("c")) + Math.log(p.real("a")) >= 1),
                rule("n * m == 391", p -> p.integer("n") * p.integer("m") == 391),
                rule("n % m == 0 and m > 7", p -> p.integer("n") % p.integer("m") == 0 && p.integer("m") > 7),
                rule("a == 0 or a >= 0.9", p -> p.real("a") == 0 || p.real("a") >= 0.9),
                rule("nonzero(a, b, c) <= 1", p -> used(p, "a", "b", "c") <= 1),
                rule("nonzero(a, b, c) == 2", p -> used(p, "a", "b", "c") == 2),
                rule("not (gas == 'air' and a > 0.4)", p -> !(p.choice("gas").equals("air") && p.real("a") > 0.4)),
                rule("gas != purge", p -> !p.choice("gas").equals(p.choice("purge"))),
                rule("stir implies a + b <= 0.01", p -> !p.bool("stir") || p.real("a") + p.real("b") <= 0.01));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void everyPointObeysTheRuleAndStaysWhereItIs(String text, Predicate<Point> meaning) {
        SearchSpace space = plant().constraint(text).build();
        Region region = Region.of(space);
        List<double[]> points = Spaces.probes(region, 40);

        assertThat(points).map(space::decode).allMatch(meaning);
        assertThat(points).allSatisfy(point -> assertThat(region.nearest(point)).contains(point));
        assertThat(points.stream().map(space::decode).distinct().count()).isGreaterThan(30);
    }

    @Test
    void aMixtureUsesFewIngredientsOfAllAndAddsUp() {
        SearchSpace space = mixture(12, 0, 3).build();
        List<double[]> mixtures = Spaces.probedValues(space);

        assertThat(mixtures).allSatisfy(shares -> {
            assertThat(Arrays.stream(shares).filter(share -> share != 0).count())
                    .isBetween(1L, 3L);
            assertThat(Arrays.stream(shares).sum()).isBetween(1 - 1e-14, 1 + 1e-14);
        });
        assertThat(IntStream.range(0, 12)).allMatch(i -> mixtures.stream().anyMatch(shares -> shares[i] > 0.5));
    }

    @Test
    void findsTheFewIngredientsThatCanFillAMixture() {
        SearchSpace.Builder builder = SearchSpace.builder();
        IntStream.range(0, 30).forEach(i -> builder.real("x" + i, 0, i < 2 ? 0.8 : 0.05));
        builder.constraint(Spaces.sum(30) + " == 1")
                .constraint("nonzero(" + Spaces.sum(30).replace('+', ',') + ") <= 3");
        SearchSpace space = builder.build();

        assertThat(Region.of(space).sample(20, new SplittableRandom(1)))
                .map(space::decode)
                .allMatch(p -> p.real("x0") > 0 && p.real("x1") > 0 && space.contains(p));
    }

    @Test
    void aFixedIngredientCountsAsUsed() {
        SearchSpace space = mixture(6, 0, 2).fixed("x4", 0.01).build();

        assertThat(Spaces.probedValues(space))
                .allSatisfy(shares -> assertThat(shares)
                        .containsExactlyInAnyOrder(0, 0, 0, 0, 0.01, 0.99)
                        .satisfies(same -> assertThat(same[4]).isEqualTo(0.01)));
    }

    @Test
    void listsEachPointOfAFiniteSpaceOnce() {
        // Quarters among 8 ingredients: 8 pure ones, 28 pairs in 3 ways, and 56 triples in 3 ways.
        assertThat(Region.of(mixture(8, 0.25, 3).build()).enumerate().orElseThrow())
                .hasSize(8 + 28 * 3 + 56 * 3);

        SearchSpace.Builder switches = SearchSpace.builder();
        IntStream.range(0, 24).forEach(i -> switches.bool("x" + i));
        switches.constraint(Spaces.sum(24) + " <= 2");
        assertThat(Region.of(switches.build()).enumerate().orElseThrow()).hasSize(1 + 24 + 24 * 23 / 2);
    }

    @Test
    void aPredicateServesAlsoWhereItRarelyHolds() {
        Predicate<Point> near = p -> Math.hypot(p.real("a") - 0.8, p.real("b") - 0.1) < 0.005;
        SearchSpace space = plant().constraint("near the nozzle", near).build();

        List<Point> points = Region.of(space).sample(50, new SplittableRandom(1)).stream()
                .map(space::decode)
                .toList();
        assertThat(points).allMatch(near).doesNotHaveDuplicates();
    }

    @Test
    void aConstraintAppliesOnlyWhereItsParametersAreActive() {
        SearchSpace space = SearchSpace.builder()
                .bool("blend")
                .real("a", 0, 1)
                .real("b", 0, 0.2)
                .when("b", Condition.is("blend", true))
                .constraint("a + b == 1")
                .build();
        List<Point> points =
                Spaces.probes(Region.of(space), 100).stream().map(space::decode).toList();

        assertThat(points)
                .filteredOn(p -> p.bool("blend"))
                .hasSizeGreaterThan(20)
                .allMatch(p -> Math.abs(p.real("a") + p.real("b") - 1) < 1e-12);
        assertThat(points).filteredOn(p -> !p.has("b")).anyMatch(p -> p.real("a") < 0.5);
    }

    @Test
    void namesOnlyTheConstraintsThatClash() {
        SearchSpace space = plant().constraint("gas != purge")
                .constraint("a * b >= 0.3")
                .constraint("c <= 1")
                .constraint("a + b <= 1")
                .build();

        assertThatThrownBy(() -> Region.of(space))
                .hasMessageContaining("\"a + b <= 1\" and \"a * b >= 0.3\" together")
                .hasMessageNotContainingAny("purge", "c <= 1");
    }

    @Test
    void namesTheFixedValueThatAConstraintCannotMeet() {
        SearchSpace space = plant().fixed("a", 0.25).constraint("a + b >= 1.5").build();

        assertThatThrownBy(() -> Region.of(space)).hasMessageContainingAll("a + b >= 1.5", "a=0.25");
    }

    private static SearchSpace.Builder mixture(int count, double step, int most) {
        return Spaces.fractions(count, step)
                .constraint(Spaces.sum(count) + " == 1")
                .constraint(IntStream.range(0, count)
                        .mapToObj(i -> "x" + i)
                        .collect(Collectors.joining(", ", "nonzero(", ") <= " + most)));
    }

    private static long used(Point point, String... names) {
        return Stream.of(names).filter(name -> point.real(name) != 0).count();
    }

    private static double square(double x) {
        return x * x;
    }
}
