package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueryQuantizerTest {
    private static final SearchSpace SPACE =
            SearchSpace.builder().integer("n", 1, 4).choice("c", "a", "b").build();

    @Test
    void anInactiveParameterKeepsItsOneCoordinate() {
        SearchSpace space = SearchSpace.builder()
                .bool("on")
                .real("x", 0, 1)
                .choice("c", "a", "b")
                .when("x", Condition.is("on", true))
                .when("c", Condition.is("on", true))
                .build();

        assertThat(new QueryQuantizer(space, 0.1, List.of()).quantize(new double[] {0.25, 0.5, 0}))
                .containsExactly(0.25, 0.5, 0);
    }

    @Test
    void aCandidateMovesToTheCentreOfItsCell() {
        QueryQuantizer quantizer = new QueryQuantizer(Lab.SPACE, 0.1, List.of());
        assertThat(quantizer.quantize(new double[] {0.3141})).containsExactly(0.35);
        assertThat(quantizer.quantize(new double[] {0})).containsExactly(0.05);
        assertThat(quantizer.quantize(new double[] {1})).containsExactly(0.95);
    }

    @Test
    void levelsStayAndATriedOneIsWithheld() {
        QueryQuantizer quantizer = new QueryQuantizer(SPACE, 0.001, List.of(Point.of(Map.of("n", 2, "c", "b"))));
        List<double[]> quantized = Stream.of(
                        new double[] {0.875, 0.25},
                        new double[] {0.375, 0.75},
                        new double[] {0.375, 0.25},
                        new double[] {0.875, 0.25})
                .map(quantizer::quantize)
                .toList();
        assertThat(quantizer.question(quantized))
                .containsExactly(new double[] {0.375, 0.25}, new double[] {0.875, 0.25});
    }
}
