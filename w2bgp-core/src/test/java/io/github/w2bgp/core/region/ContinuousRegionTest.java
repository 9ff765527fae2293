package io.github.w2bgp.core.region;

import static io.github.w2bgp.core.region.Spaces.fractions;
import static io.github.w2bgp.core.region.Spaces.probedValues;
import static io.github.w2bgp.core.region.Spaces.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.space.SearchSpace;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousRegionTest {
    @Test
    void anInequalityHoldsWithoutToleranceInAnyOrder() {
        assertThat(probedValues(fractions(20, 0).constraint(sum(20) + " <= 1").build()))
                .allSatisfy(x -> {
                    double forward = 0;
                    double remainder = 1;
                    for (int i = 0; i < x.length; i++) {
                        forward += x[i];
                        remainder -= x[x.length - 1 - i];
                    }
                    assertThat(forward).isLessThanOrEqualTo(1);
                    assertThat(remainder).isNotNegative();
                });
    }

    @Test
    void printedSharesAddUpExactly() {
        SearchSpace space = SearchSpace.builder()
                .real("a", 0, 5000)
                .real("b", 0, 5000)
                .real("c", 0, 5000)
                .constraint("a + b + c == 5000")
                .build();
        assertThat(probedValues(space))
                .allSatisfy(x -> assertThat(
                                Arrays.stream(x).mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isEqualByComparingTo("5000"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 1, 1e12, 1e200})
    void unitsDoNotMatter(double unit) {
        SearchSpace space = SearchSpace.builder()
                .real("a", 0, unit)
                .real("b", 0, unit)
                .real("c", -1, 1)
                .constraint("a + b == " + unit)
                .constraint("a <= " + unit + " c")
                .build();
        List<double[]> values = probedValues(space);
        assertThat(values).allSatisfy(x -> {
            assertThat(x[0] + x[1]).isCloseTo(unit, withinPercentage(1e-9));
            assertThat(x[0]).isLessThanOrEqualTo(unit * x[2]);
        });
        // The first 200 are samples of the triangle 0 <= a <= c <= 1.
        assertThat(mean(values.subList(0, 200), x -> x[2])).isCloseTo(2.0 / 3, within(0.08));
    }

    @Test
    void aVertexPrintsAsAPersonWouldWriteIt() {
        SearchSpace space = SearchSpace.builder()
                .real("a", 0, 0.6)
                .real("b", 0, 1)
                .real("c", 0, 1)
                .constraint("a + b + c <= 1")
                .build();
        assertThat(space.decode(
                        Region.of(space).nearest(new double[] {3, 1, -1}).orElseThrow()))
                .hasToString("{a=0.6, b=0.4, c=0}");
    }

    @Test
    void twoInequalitiesThatMakeAnEqualityLeaveTheOthersStrict() {
        SearchSpace space = fractions(4, 0)
                .constraint("1 <= x0 + x1 + x2 <= 1")
                .constraint("x0 + 3 x1 + x3 <= 1.1")
                .build();
        List<double[]> values = probedValues(space);
        assertThat(values).allSatisfy(x -> {
            assertThat(x[0] + x[1] + x[2]).isCloseTo(1, within(1e-9));
            assertThat(x[0] + 3 * x[1] + x[3]).isLessThanOrEqualTo(1.1);
        });
        assertThat(values.subList(0, 200).stream().map(x -> x[0]).distinct()).hasSizeGreaterThan(150);
    }

    @Test
    void aSinglePointIsFound() {
        assertThat(probedValues(fractions(3, 0).constraint(sum(3) + " >= 3").build()))
                .allSatisfy(x -> assertThat(x).containsOnly(1));
    }

    // Each of n fractions that sum to 1 follows Beta(1, n - 1); a sum of at most 1 has one more, unseen.
    @ParameterizedTest
    @CsvSource({"3, ==, 2", "20, ==, 19", "20, <=, 20"})
    void aSimplexIsSampledUniformly(int count, String relation, int beta) {
        List<double[]> samples = samples(
                fractions(count, 0).constraint(sum(count) + relation + 1).build());
        for (double quantile : new double[] {0.1, 0.5, 0.9}) {
            double limit = 1 - Math.pow(1 - quantile, 1.0 / beta);
            assertThat(mean(samples, x -> x[0] < limit ? 1 : 0)).isCloseTo(quantile, within(0.06));
        }
    }

    @Test
    void aThinStripIsSampledAlongItsLength() {
        List<double[]> samples =
                samples(fractions(2, 0).constraint("0 <= x0 - x1 <= 1e-6").build());
        assertThat(mean(samples, x -> x[0] < 0.25 ? 1 : 0)).isCloseTo(0.25, within(0.06));
        assertThat(mean(samples, x -> x[0] - x[1])).isCloseTo(0.5e-6, within(0.1e-6));
    }

    @Test
    void logScalesAreSampledByTheirLogarithmAndConstrainedByTheirValue() {
        SearchSpace space = SearchSpace.builder()
                .logReal("a", 1e-12, 1)
                .logReal("b", 1e-12, 1)
                .constraint("a + b <= 1e-6")
                .build();
        assertThat(probedValues(space)).allSatisfy(x -> assertThat(x[0] + x[1]).isLessThanOrEqualTo(1e-6));
        assertThat(mean(samples(space), x -> Math.log10(x[0]))).isCloseTo(-9, within(0.3));
    }

    private static List<double[]> samples(SearchSpace space) {
        return Region.of(space).sample(1000, new SplittableRandom(1)).stream()
                .map(unit -> Spaces.printed(space.decode(unit)))
                .toList();
    }

    private static double mean(List<double[]> values, ToDoubleFunction<double[]> measure) {
        return values.stream().mapToDouble(measure).average().orElseThrow();
    }
}
