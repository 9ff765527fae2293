package io.github.w2bgp.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchSpaceTest {
    private final SearchSpace space = SearchSpace.builder()
            .real("temperature", 20, 90)
            .integer("layers", 1, 8)
            .choice("solver", "cg", "lu")
            .constraint("temperature + 10*layers <= 120")
            .build();

    @Test
    void aPointSurvivesTheCube() {
        Point point = Point.of(Map.of("temperature", 37.5, "layers", 3, "solver", "lu"));
        assertThat(space.decode(space.encode(point)))
                .isEqualTo(point)
                .hasToString("{temperature=37.5, layers=3, solver=lu}");
    }

    @Test
    void containsOnlyAllowedValuesWithinTheConstraints() {
        Point edge = Point.of(Map.of("temperature", 40, "layers", 8, "solver", "cg"));
        assertThat(space.contains(edge)).isTrue();
        assertThat(Stream.of(
                        edge.with("temperature", 40.001),
                        edge.with("temperature", 19),
                        edge.with("layers", 2.5),
                        edge.with("solver", "qr")))
                .noneMatch(space::contains);
    }

    @Test
    void refusesMoreThanItsLimits() {
        SearchSpace.Builder full = SearchSpace.builder();
        for (int i = 0; i < 1000; i++) {
            full.real("x" + i, 0, 1).constraint("x0 <= " + i);
        }
        assertThatThrownBy(() -> full.real("y", 0, 1)).hasMessageContaining("at most 1000 parameters");
        assertThatThrownBy(() -> full.constraint("x1 <= 1")).hasMessageContaining("at most 1000 constraints");
    }
}
