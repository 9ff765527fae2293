package io.github.w2bgp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.space.SearchSpace;
import org.junit.jupiter.api.Test;

class FirstProgramTest {
    @Test
    void findsTheBestSettingsOfAMixedSpaceInThirtyTrials() {
        var space = SearchSpace.builder()
                .real("x", -5, 10)
                .integer("layers", 1, 8)
                .choice("solver", "cg", "lu")
                .build();
        var optimizer = Optimizer.minimize(space).seed(42).build();
        for (int i = 0; i < 30; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(trial, simulate(trial.real("x"), trial.integer("layers"), trial.choice("solver")));
        }
        Trial best = optimizer.best().orElseThrow();

        assertThat(best.real("x")).isCloseTo(1.3, within(0.2));
        assertThat(best.integer("layers")).isEqualTo(6);
        assertThat(best.choice("solver")).isEqualTo("lu");
    }

    private static double simulate(double x, int layers, String solver) {
        return Math.pow(x - 1.3, 2) + Math.pow(layers - 6, 2) + (solver.equals("lu") ? 0 : 3);
    }
}
