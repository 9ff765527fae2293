package io.github.w2bgp.core.region;

import static io.github.w2bgp.core.region.Spaces.fractions;
import static io.github.w2bgp.core.region.Spaces.probedValues;
import static io.github.w2bgp.core.region.Spaces.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiscreteRegionTest {
    @Test
    void enumeratesEveryMixtureAlsoThoseThatDoublesMiss() {
        // Ten tenths among three parts and a remainder: 13 choose 3, for each of two solvents.
        SearchSpace space = fractions(3, 0.1)
                .choice("solvent", "water", "ethanol")
                .constraint(sum(3) + " <= 1")
                .build();
        assertThat(Region.of(space).enumerate().orElseThrow().map(space::decode))
                .hasSize(2 * 286)
                .doesNotHaveDuplicates()
                .allMatch(space::contains);
    }

    @Test
    void neverBuildsAHugeGrid() {
        SearchSpace few = fractions(15, 0.1).constraint(sum(15) + " >= 14.9").build();
        assertThat(Region.of(few).enumerate().orElseThrow()).hasSize(16);
        SearchSpace many = fractions(15, 0.1)
                .integer("n", 1, 1_000_000)
                .constraint(sum(15) + " == 7")
                .build();
        assertThat(Region.of(many).enumerate().orElseThrow().limit(50).map(many::decode))
                .hasSize(50)
                .allMatch(many::contains);
    }

    @Test
    void twentySteppedFractionsSumToOne() {
        List<double[]> values =
                probedValues(fractions(20, 0.05).constraint(sum(20) + " == 1").build());
        assertThat(values)
                .allSatisfy(x -> assertThat(Arrays.stream(x)
                                .mapToLong(share -> Math.round(20 * share))
                                .sum())
                        .isEqualTo(20));
        assertThat(values.stream().map(Arrays::toString).distinct()).hasSizeGreaterThan(380);
    }

    @Test
    void largeIntegersGetNoTolerance() {
        SearchSpace space = SearchSpace.builder()
                .stepped("a", 0, 1e12, 1)
                .stepped("b", 0, 1e12, 1)
                .constraint("7a + 11b == 5000000000001")
                .build();
        assertThat(probedValues(space))
                .allSatisfy(x -> assertThat(7 * (long) x[0] + 11 * (long) x[1]).isEqualTo(5_000_000_000_001L));
    }

    @Test
    void aSwitchTurnsAnAmountOff() {
        SearchSpace space = fractions(3, 0)
                .integer("used", 0, 1)
                .constraint("x0 <= 1e6 used")
                .constraint(sum(3) + " <= 0.9")
                .build();
        assertThat(probedValues(space))
                .allSatisfy(x -> {
                    assertThat(x[0]).isLessThanOrEqualTo(1e6 * x[3]);
                    assertThat(x[0] + x[1] + x[2]).isLessThanOrEqualTo(0.9);
                })
                .anyMatch(x -> x[3] == 0)
                .anyMatch(x -> x[0] > 0.1);
    }

    @Property(tries = 150, seed = "1")
    void agreesWithTryingEveryPoint(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SearchSpace.Builder builder = SearchSpace.builder()
                .integer("a", -2, 3)
                .stepped("b", 0.1, 0.75, 0.2)
                .values("c", 1, 2, 5, 10)
                .logInteger("d", 1, 4);
        SearchSpace free = builder.build();
        for (int c = random.nextInt(3); c >= 0; c--) {
            builder.constraint("%da + %db + %dc + %dd %s %d"
                    .formatted(
                            random.nextInt(1, 4),
                            5 * random.nextInt(-2, 3),
                            random.nextInt(-1, 2),
                            random.nextInt(-2, 3),
                            List.of("<=", ">=", "==").get(random.nextInt(3)),
                            random.nextInt(-5, 10)));
        }
        SearchSpace space = builder.build();
        Set<Point> expected = Region.of(free)
                .enumerate()
                .orElseThrow()
                .map(free::decode)
                .filter(space::contains)
                .collect(Collectors.toSet());
        if (expected.isEmpty()) {
            assertThatThrownBy(() -> Region.of(space)).hasMessageFindingMatch("cannot hold|contradict each other");
            return;
        }
        Region region = Region.of(space);
        assertThat(region.enumerate().orElseThrow().map(space::decode))
                .hasSize(expected.size())
                .allMatch(expected::contains)
                .doesNotHaveDuplicates();
        assertThat(Spaces.probes(region, 5)).map(space::decode).allMatch(expected::contains);
    }
}
