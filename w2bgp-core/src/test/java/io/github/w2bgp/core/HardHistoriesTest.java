package io.github.w2bgp.core;

import static io.github.w2bgp.core.Objectives.SQUARE;
import static io.github.w2bgp.core.Objectives.at;
import static io.github.w2bgp.core.Objectives.best;
import static io.github.w2bgp.core.Objectives.bowl;
import static io.github.w2bgp.core.Objectives.run;
import static io.github.w2bgp.core.Objectives.scattered;
import static io.github.w2bgp.core.Objectives.smallestDistance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Profile;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Situations in which optimizers are known to stumble. */
class HardHistoriesTest {
    @ParameterizedTest
    @EnumSource(Profile.class)
    void aSmallGridIsTriedOnceAndThenDeclaredExhausted(Profile profile) {
        SearchSpace grid =
                SearchSpace.builder().integer("x", 1, 4).integer("y", 1, 4).build();
        Optimizer optimizer = run(Optimizer.minimize(grid).profile(profile).build(), 13, Objectives::bowl);

        assertThat(optimizer.ask(5)).hasSize(3);
        assertThat(optimizer.trials()).map(Trial::point).doesNotHaveDuplicates().hasSize(16);
        assertThatThrownBy(optimizer::ask)
                .isInstanceOf(SpaceExhaustedException.class)
                .hasMessageContaining("every point has been tried");
    }

    @Test
    void noiseAllowsRepeats() {
        SearchSpace grid =
                SearchSpace.builder().integer("x", 1, 2).integer("y", 1, 2).build();

        assertThat(run(Optimizer.minimize(grid).noisy(true).build(), 12, Objectives::bowl)
                        .trials())
                .hasSize(12);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void asksWithoutTellsAreWellSeparated(long seed) {
        Optimizer optimizer = run(Optimizer.minimize(SQUARE).seed(seed).build(), 10, Objectives::bowl);

        assertThat(smallestDistance(Stream.generate(optimizer::ask).limit(4).toList()))
                .isGreaterThan(0.04);
    }

    @Test
    void aLargeBatchStaysDiverse() {
        Optimizer optimizer = run(Optimizer.minimize(SQUARE).batch(96).build(), 20, Objectives::bowl);

        assertThat(smallestDistance(optimizer.ask(96))).isGreaterThan(0.015);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aBatchBeforeAnyModelFillsTheSpace(int results) {
        Optimizer optimizer = run(Optimizer.minimize(SQUARE).build(), results, Objectives::bowl);

        // Eleven uniform random points are this far apart less than once in a hundred times.
        assertThat(smallestDistance(optimizer.ask(11))).isGreaterThan(0.17);
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void aHeapOfNearlyEqualPointsStillGivesANewOne(Profile profile) {
        Optimizer optimizer = Optimizer.minimize(SQUARE).profile(profile).build();
        optimizer.restore(scattered(20, Objectives::bowl));
        IntStream.range(0, 40)
                .mapToObj(i -> at(0.3 + i * 2e-14, 0.8))
                .forEach(point -> optimizer.add(point, bowl(point)));
        Trial next = optimizer.ask();

        assertThat(Math.hypot(next.real("x") - 0.3, next.real("y") - 0.8)).isGreaterThan(1e-8);
    }

    @Test
    void replicatesAreAllKeptAndInformTheNoise() {
        Optimizer optimizer = Optimizer.minimize(SQUARE).build();
        optimizer.restore(scattered(10, Objectives::bowl));
        DoubleStream.of(-0.1, 0.1, 0.3).forEach(value -> optimizer.add(at(0.5, 0.6), value));
        Gaussian there = optimizer.predict(at(0.5, 0.6));

        assertThat(optimizer.trials()).hasSize(13);
        assertThat(there.mean()).isCloseTo(0.1, within(0.07));
        assertThat(there.deviation()).isBetween(0.03, 0.2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itCreepsUpToACliffWithoutFallingOffItAllTheTime(long seed) {
        Optimizer optimizer = run(
                Optimizer.minimize(SQUARE).seed(seed).build(),
                50,
                point -> point.real("x") > 0.7 ? Double.NaN : Math.pow(point.real("y") - 0.4, 2) - point.real("x"));

        assertThat(best(optimizer)).isLessThan(-0.67);
        assertThat(optimizer.trials())
                .filteredOn(trial -> trial.state() == Trial.State.FAILED)
                .hasSizeLessThan(20);
    }

    @Test
    void aLostTrialIsNotHeldAgainstItsPoint() {
        Optimizer optimizer = Optimizer.minimize(SQUARE).build();
        optimizer.restore(scattered(30, Objectives::bowl));
        Trial lost = optimizer.replace(optimizer.ask().asLost("the worker was lost"));

        assertThat(smallestDistance(List.of(lost, optimizer.ask()))).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 0})
    void equalResultsKeepItExploring(double result) {
        assertThat(smallestDistance(run(Optimizer.minimize(SQUARE).build(), 20, point -> result)
                        .trials()))
                .isGreaterThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"1e-200, 0", "1e200, 0", "1e-3, 1e6"})
    void unitsDoNotMatter(double unit, double offset) {
        SearchSpace space =
                SearchSpace.builder().real("x", 0, unit).real("y", 0, 1 / unit).build();
        Optimizer optimizer = run(
                Optimizer.minimize(space).build(),
                25,
                point -> offset + unit * bowl(at(point.real("x") / unit, point.real("y") * unit)));

        assertThat((best(optimizer) - offset) / unit).isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5e3, 1e30})
    void aFewTerribleResultsDoNotHideTheGoodRegion(double terrible) {
        Optimizer optimizer = Optimizer.minimize(SQUARE).build();
        optimizer.add(at(0.95, 0.1), terrible);
        run(optimizer, 40, point -> point.real("x") > 0.8 ? terrible : bowl(point));

        assertThat(best(optimizer)).isLessThan(2e-3);
        assertThat(optimizer.trials().get(0).value()).hasValue(terrible);
    }

    @Test
    void aLuckyResultIsTheBestObservedButNotTheModelsBest() {
        RandomGenerator random = new SplittableRandom(1);
        Optimizer optimizer = Optimizer.minimize(SQUARE).noisy(true).build();
        optimizer.restore(scattered(80, point -> bowl(point) + 0.1 * random.nextGaussian()));
        Trial lucky = optimizer.add(at(0.7, 0.9), -0.25);

        assertThat(optimizer.best()).contains(lucky);
        assertThat(bowl(optimizer.posterior().orElseThrow().best().trial().point()))
                .isLessThan(0.06);
    }

    @Test
    void aVastGridIsNeverBuilt() {
        SearchSpace.Builder space = SearchSpace.builder();
        IntStream.range(0, 5).forEach(i -> space.integer("n" + i, 1, 1000));
        Optimizer optimizer = run(
                Optimizer.minimize(space.build()).build(),
                40,
                point -> IntStream.range(0, 5)
                        .mapToDouble(i -> Math.pow(point.integer("n" + i) - 300, 2))
                        .sum());

        assertThat(Math.sqrt(best(optimizer))).isLessThan(100);
    }

    @Test
    void aCheapSourceThatLooksBetterIsNeverTheBest() {
        Optimizer optimizer = Optimizer.minimize(SQUARE)
                .source("fine", 1)
                .source("coarse", 0.05)
                .build();
        for (int i = 0; i < 80; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(
                    trial,
                    trial.source().equals("fine")
                            ? bowl(trial.point())
                            : bowl(at(trial.real("y"), trial.real("x"))) - 10);
        }

        assertThat(optimizer.best().orElseThrow().source()).isEqualTo("fine");
        assertThat(best(optimizer)).isBetween(0.0, 1e-3);
    }

    @Test
    void importedResultsOffTheGridDoNotTrapACheapSource() {
        SearchSpace space = SearchSpace.builder()
                .stepped("x", 0, 1, 0.01)
                .stepped("y", 0, 1, 0.01)
                .build();
        Optimizer optimizer = Optimizer.minimize(space)
                .source("fine", 1)
                .source("coarse", 0.05)
                .build();
        optimizer.restore(scattered(5, Objectives::bowl));

        assertThat(run(optimizer, 30, Objectives::bowl).trials())
                .map(Trial::source)
                .contains("fine");
    }

    @Test
    void aRelatedStudyGivesAHeadStartAndAReversedOneDoesNoHarm() {
        List<Trial> related = scattered(40, point -> 5 + 3 * bowl(at(point.real("x") + 0.02, point.real("y"))));
        List<Trial> reversed = scattered(40, point -> -bowl(point));
        double warm = 0;
        double cold = 0;
        for (int seed = 0; seed < 8; seed++) {
            OptimizerBuilder builder = Optimizer.minimize(SQUARE).seed(seed);
            cold += best(run(builder.build(), 6, Objectives::bowl));
            warm += best(run(
                    builder.earlier("related", related)
                            .earlier("reversed", reversed)
                            .build(),
                    6,
                    Objectives::bowl));
        }

        assertThat(warm).isLessThan(cold / 2);
        assertThat(best(run(
                        Optimizer.minimize(SQUARE).earlier("reversed", reversed).build(), 25, Objectives::bowl)))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"500, additive", "5000, local experts"})
    void manyResultsAreStillUsedAndTheApproximationIsNamed(int results, String member) {
        Optimizer optimizer = Optimizer.minimize(SQUARE).build();
        optimizer.restore(scattered(results, Objectives::bowl));

        assertThat(bowl(optimizer.ask().point())).isLessThan(1e-4);
        assertThat(optimizer
                        .posterior()
                        .orElseThrow()
                        .contributions(List.of(at(0.5, 0.5)))
                        .get(0))
                .map(Posterior.Contribution::member)
                .contains(member);
    }
}
