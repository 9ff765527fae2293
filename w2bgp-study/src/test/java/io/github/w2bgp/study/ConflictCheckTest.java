package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Candidates;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConflictCheckTest {
    private static final SearchSpace LINE =
            SearchSpace.builder().real("x", 0, 1).build();

    private static Trial at(long id, double x) {
        return Trial.pending(id, Point.of(Map.of("x", x)), "", 0);
    }

    @ParameterizedTest
    @CsvSource({"0.1, true", "0.21, true", "0.29, false", "0.3, false", "0.45, false", "0.55, true"})
    void aSuggestionFallsIfANewcomerIsItsNearestNeighbourAndClose(double x, boolean stands) {
        assertThat(new ConflictCheck(LINE, List.of(at(1, 0.2)), List.of(at(1, 0.2), at(2, 0.3))).allows(at(2, x)))
                .isEqualTo(stands);
    }

    @Test
    void aFirstPointFallsOnlyToANewcomerForTheSameOne() {
        SearchSpace space = LINE.toBuilder()
                .real("y", 0, 1)
                .first(Map.of("x", 0.5))
                .first(Map.of("x", 0.51))
                .build();
        ConflictCheck check = new ConflictCheck(space, List.of(), List.of(with(0.5, 0)));

        assertThat(check.allows(with(0.5, 1))).isFalse();
        assertThat(check.allows(with(0.51, 0))).isTrue();
        assertThat(check.allows(with(0.52, 0))).isFalse();
    }

    @Test
    void aNoisyStudyInACrowdMayRepeatAPointButNotACandidate() {
        List<Trial> taken = List.of(at(1, 0.5));
        SearchSpace pool = LINE.toBuilder()
                .candidates(Candidates.of(List.of(at(1, 0.5).point())))
                .build();

        assertThat(new ConflictCheck(LINE, List.of(), taken).allowsCrowded(at(1, 0.5), true))
                .isTrue();
        assertThat(new ConflictCheck(LINE, List.of(), taken).allowsCrowded(at(1, 0.5), false))
                .isFalse();
        assertThat(new ConflictCheck(pool, List.of(), taken).allowsCrowded(at(1, 0.5), true))
                .isFalse();
    }

    private static Trial with(double x, double y) {
        return Trial.pending(1, Point.of(Map.of("x", x, "y", y)), "", 0);
    }
}
