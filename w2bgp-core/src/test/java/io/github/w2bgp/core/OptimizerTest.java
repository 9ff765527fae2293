package io.github.w2bgp.core;

import static io.github.w2bgp.core.Objectives.SQUARE;
import static io.github.w2bgp.core.Objectives.at;
import static io.github.w2bgp.core.Objectives.bowl;
import static io.github.w2bgp.core.Objectives.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.core.plugin.PluginKind;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizerTest {
    private final Optimizer optimizer = Optimizer.minimize(SQUARE).build();

    @Test
    void maximizingMirrorsMinimizing() {
        Optimizer mirror = run(Optimizer.maximize(SQUARE).build(), 12, point -> -bowl(point));
        run(optimizer, 12, Objectives::bowl);

        assertThat(mirror.trials())
                .map(Trial::point)
                .isEqualTo(optimizer.trials().stream().map(Trial::point).toList());
        assertThat(mirror.best().orElseThrow().id())
                .isEqualTo(optimizer.best().orElseThrow().id());
        assertThat(mirror.predict(at(0.5, 0.5)))
                .isEqualTo(optimizer.predict(at(0.5, 0.5)).affine(-1, 0));
    }

    @Test
    void predictionsAreInTheUsersUnits() {
        run(optimizer, 25, point -> 1000 + 50 * bowl(point));
        Gaussian prediction = optimizer.predict(at(0.4, 0.7));

        assertThat(prediction.mean()).isCloseTo(1001, within(0.3));
        assertThat(prediction.deviation()).isBetween(0.0, 1.0);
    }

    @Test
    void thereIsNoPredictionOrBestBeforeAResult() {
        optimizer.fail(optimizer.ask(), "broke");

        assertThat(optimizer.best()).isEmpty();
        assertThatThrownBy(() -> optimizer.predict(at(0, 0))).hasMessageContaining("no result yet");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY})
    void aResultThatIsNotFiniteIsAFailure(double result) {
        Trial told = optimizer.tell(optimizer.ask(), result);

        assertThat(told.state()).isEqualTo(Trial.State.FAILED);
        assertThat(told.reason()).contains(Double.toString(result));
    }

    @Test
    void tellingTwiceIsHarmlessButChangingOnesMindTakesReplace() {
        Trial trial = optimizer.ask();
        optimizer.tell(trial, 1);

        assertThat(optimizer.tell(trial, 1).value()).hasValue(1);
        assertThatThrownBy(() -> optimizer.tell(trial, 2)).hasMessageContaining("already recorded: trial 1: 1");
        optimizer.replace(trial.withValue(2));
        assertThat(Objectives.best(optimizer)).isEqualTo(2);
    }

    @Test
    void anUnknownTrialOrAnIncompletePointIsRefusedAndChangesNothing() {
        assertThatThrownBy(() -> optimizer.tell(Trial.pending(9, at(0, 0), "", 0), 1))
                .hasMessageContaining("no trial 9");
        assertThatThrownBy(() -> optimizer.add(Point.of(Map.of("x", 0)), 1)).hasMessageContaining("'y'");
        assertThat(optimizer.trials()).isEmpty();
    }

    @Test
    void whatWasReallyRunIsKept() {
        optimizer.tell(optimizer.ask().withPoint(at(0.25, 1.5)), 3);

        assertThat(optimizer.best().orElseThrow().point()).isEqualTo(at(0.25, 1.5));
    }

    @Test
    void addedResultsReplaceTheStart() {
        Objectives.scattered(30, Objectives::bowl)
                .forEach(trial -> optimizer.add(trial.point(), trial.value().orElseThrow()));

        assertThat(bowl(optimizer.ask().point())).isLessThan(0.005);
    }

    @Test
    void everyKindOfParameterIsSuggestedInsideItsRange() {
        SearchSpace space = SearchSpace.builder()
                .real("linear", -3, 4)
                .logReal("log", 1e-5, 0.1)
                .integer("whole", 1, 8)
                .stepped("dose", 0, 1, 0.05)
                .values("listed", 1, 2, 5, 10)
                .choice("solvent", "water", "ethanol")
                .build();
        Optimizer mixed = run(
                Optimizer.minimize(space).build(),
                45,
                point -> point.real("linear")
                        + Math.log10(point.real("log"))
                        - point.integer("whole")
                        + 9 * Math.abs(point.real("dose") - 0.15)
                        - Math.log(point.real("listed"))
                        + point.choice("solvent").length());

        assertThat(mixed.trials()).allMatch(trial -> space.contains(trial.point()));
        assertThat(mixed.best().orElseThrow().point())
                .hasToString("{linear=-3, log=0.00001, whole=8, dose=0.15, listed=10, solvent=water}");
    }

    @Test
    void theConfigurationRecordsResolvedSettings() {
        Configuration configuration = Optimizer.minimize(SQUARE)
                .profile(Profile.PAPER)
                .batch(4)
                .build()
                .configuration();

        assertThat(configuration.plugins(PluginKind.TASK)).map(PluginSpec::name).containsExactly("batch");
        assertThat(configuration.plugins(PluginKind.ACQUISITION))
                .containsExactly(PluginSpec.of("lcb").with("beta", 1.0));
    }
}
