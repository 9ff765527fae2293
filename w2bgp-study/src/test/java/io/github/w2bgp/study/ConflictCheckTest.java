package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConflictCheckTest {
    private static final SearchSpace LINE =
            SearchSpace.builder().real("x", 0, 1).build();

    private static Trial at(double x) {
        return Trial.pending(1, Point.of(Map.of("x", x)), "", 0);
    }

    @ParameterizedTest
    @CsvSource({"0.1, true", "0.21, true", "0.29, false", "0.3, false", "0.45, false", "0.55, true"})
    void aSuggestionFallsIfANewcomerIsItsNearestNeighbourAndClose(double x, boolean stands) {
        assertThat(new ConflictCheck(LINE, List.of(at(0.2)), List.of(at(0.3))).allows(at(x)))
                .isEqualTo(stands);
    }
}
