package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.space.Candidates;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's own search, on the spaces that release 1.0.0 lacked. */
class OwnSearchTest {
    private static final Point ANSWER = at(0.125, 0.375);

    private record Constant(boolean handlesAnySpace, List<Box> boxes) implements Search {
        Constant(boolean handlesAnySpace) {
            this(handlesAnySpace, new ArrayList<>());
        }

        @Override
        public Optional<double[]> maximize(Score score, SearchOptions options, RandomGenerator random) {
            boxes.add(options.box().orElse(Box.unit(2)));
            return Optional.of(Objectives.SQUARE.encode(ANSWER));
        }
    }

    static Stream<Arguments> spaces() {
        List<Point> rows =
                IntStream.rangeClosed(0, 8).mapToObj(i -> at(i / 8.0, 0.375)).toList();
        return Stream.of(
                Arguments.of(
                        "when", square().when("y", Condition.atMost("x", 0.5)).build()),
                Arguments.of(
                        "nonlinear constraints",
                        square().constraint("x * y <= 0.5").build()),
                Arguments.of(
                        "candidates", square().candidates(Candidates.of(rows)).build()));
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void aFeatureThatItDoesNotHandleIsRefusedByName(String feature, SearchSpace space) {
        Search lambda = (score, options, random) -> Optional.empty();

        assertThatThrownBy(() -> started(space, lambda)).hasMessageContaining("the space uses " + feature + ",");
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void oneThatHandlesAnySpaceChoosesThePoint(String feature, SearchSpace space) {
        assertThat(started(space, new Constant(true)).ask().point()).as(feature).isEqualTo(ANSWER);
    }

    @Test
    void aHeldValueComesAsABoxWithoutWidth() {
        Constant search = new Constant(false);

        Trial trial = started(Objectives.SQUARE, search)
                .ask(1, Point.of(Map.of("y", 0.75)))
                .get(0);

        assertThat(trial.point()).isEqualTo(at(0.125, 0.75));
        assertThat(search.boxes()).isNotEmpty().allSatisfy(box -> {
            assertThat(box.low()[1]).isEqualTo(0.75);
            assertThat(box.high()[1]).isEqualTo(0.75);
        });
    }

    private static Optimizer started(SearchSpace space, Search search) {
        Optimizer optimizer = Optimizer.minimize(space)
                .module(binder -> binder.bind(Search.class).toInstance(search))
                .build();
        IntStream.range(0, optimizer.startSize()).forEach(i -> optimizer.add(at(1 - i / 8.0, 0.375), i));
        return optimizer;
    }

    private static SearchSpace.Builder square() {
        return Objectives.SQUARE.toBuilder();
    }

    private static Point at(double x, double y) {
        return Point.of(Map.of("x", x, "y", y));
    }
}
