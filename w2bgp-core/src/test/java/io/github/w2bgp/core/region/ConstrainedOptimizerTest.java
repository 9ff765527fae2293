package io.github.w2bgp.core.region;

import static io.github.w2bgp.core.region.Spaces.fractions;
import static io.github.w2bgp.core.region.Spaces.printed;
import static io.github.w2bgp.core.region.Spaces.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.numeric.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedOptimizerTest {
    @Test
    void findsAVertexOfTwoConstraints() {
        SearchSpace space = fractions(2, 0)
                .constraint("x0 + 2 x1 <= 1.2")
                .constraint("3 x0 + x1 <= 1.6")
                .build();
        assertThat(minimum(space, 15, x -> -x[0] - x[1])).containsExactly(new double[] {0.4, 0.4}, within(0.01));
    }

    @Test
    void findsAPointOnAFace() {
        double[] outside = {0.4, 0.5, 0.7};
        assertThat(minimum(
                        fractions(3, 0).constraint(sum(3) + " <= 1").build(),
                        25,
                        x -> Vectors.squaredDistance(x, outside)))
                .containsExactly(new double[] {0.2, 0.3, 0.5}, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void findsAMixture(double step) {
        double[] recipe = {0.15, 0.25, 0.6};
        assertThat(minimum(
                        fractions(3, step).constraint(sum(3) + " == 1").build(),
                        20,
                        x -> Vectors.squaredDistance(x, recipe)))
                .containsExactly(recipe, within(0.03));
    }

    @Test
    void triesEachFeasiblePointOnceAndThenSaysSo() {
        SearchSpace space = SearchSpace.builder()
                .integer("a", 1, 4)
                .integer("b", 1, 4)
                .constraint("a + b <= 5")
                .build();
        Optimizer optimizer = Optimizer.minimize(space).seed(1).build();
        for (int i = 0; i < 7; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(trial, trial.real("a") - trial.real("b"));
        }
        optimizer.ask(3);
        assertThat(optimizer.trials())
                .map(Trial::point)
                .hasSize(10)
                .doesNotHaveDuplicates()
                .allMatch(space::contains);
        assertThatThrownBy(optimizer::ask).isInstanceOf(SpaceExhaustedException.class);
    }

    @Test
    void learnsFromFractionsAsTypedAndSuggestsOnesThatAddUp() throws IOException {
        Path table = Path.of(System.getProperty("w2bgp.root"), "../shared/data/perovskite.csv");
        assumeTrue(Files.exists(table), "the shared data is absent");
        SearchSpace space = SearchSpace.builder()
                .real("Cs", 0, 1)
                .real("FA", 0, 1)
                .real("MA", 0, 1)
                .constraint("Cs + FA + MA == 1")
                .build();
        Optimizer optimizer = Optimizer.minimize(space).seed(1).build();
        List<String> lines = Files.readAllLines(table);
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            optimizer.add(Point.of(Map.of("Cs", row[0], "FA", row[1], "MA", row[2])), row[3]);
        }
        assertThat(optimizer.trials()).anyMatch(trial -> !space.contains(trial.point()));

        List<Trial> plate = optimizer.ask(4);

        assertThat(plate)
                .allSatisfy(trial ->
                        assertThat(Arrays.stream(printed(trial.point())).sum()).isCloseTo(1, within(1e-14)));
        // The most stable films in the table are mostly FA, with little or no MA.
        assertThat(plate).anyMatch(trial -> trial.real("FA") > 0.6 && trial.real("MA") < 0.15);
    }

    private static double[] minimum(SearchSpace space, int trials, ToDoubleFunction<double[]> objective) {
        Optimizer optimizer = Optimizer.minimize(space).seed(1).build();
        for (int i = 0; i < trials; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(trial, objective.applyAsDouble(printed(trial.point())));
        }
        assertThat(optimizer.trials())
                .map(Trial::point)
                .allMatch(space::contains)
                .doesNotHaveDuplicates();
        return printed(optimizer.best().orElseThrow().point());
    }
}
