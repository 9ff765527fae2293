package io.github.w2bgp.tasks.local;

import static io.github.w2bgp.tasks.Fakes.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrustRegionTest {
    private static TrustRegion after(int more, DoubleUnaryOperator value) {
        return TrustRegion.of(line(
                IntStream.range(0, 10 + more).mapToDouble(value::applyAsDouble).toArray()));
    }

    @Test
    void eachSuccessWidensItUpToALimit() {
        assertThat(after(0, i -> -i).radius()).isEqualTo(0.1);
        assertThat(after(2, i -> -i).radius()).isCloseTo(0.10609, within(1e-12));
        assertThat(after(60, i -> -i).radius()).isEqualTo(0.4);
    }

    @Test
    void fortyFailuresHalveItThriceAndACollapsedOneStartsAgain() {
        assertThat(after(40, i -> i).radius()).isCloseTo(0.0125, within(1e-12));
        assertThat(after(75, i -> i).radius()).isBetween(0.002, 0.0021);
        assertThat(after(76, i -> i).radius()).isEqualTo(0.4);
    }

    @Test
    void itsCentreIsTheMeanOfTheBestAndChoicesStayFree() {
        SearchSpace space = SearchSpace.builder()
                .real("a", 0, 1)
                .real("b", 0, 1)
                .choice("c", "x", "y")
                .build();
        List<double[]> points =
                List.of(new double[] {0.2, 1, 0.25}, new double[] {0.9, 0, 0.75}, new double[] {0.4, 0.9, 0.25});

        Box box = TrustRegion.of(new Dataset(points, new double[] {1, 5, 2})).box(space);

        assertThat(box.low()).containsExactly(new double[] {0.2, 0.85, 0}, within(1e-12));
        assertThat(box.high()).containsExactly(new double[] {0.4, 1, 1}, within(1e-12));
    }
}
