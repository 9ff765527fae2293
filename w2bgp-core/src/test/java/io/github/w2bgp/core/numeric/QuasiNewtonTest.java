package io.github.w2bgp.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.search.Box;
import org.junit.jupiter.api.Test;

class QuasiNewtonTest {
    private static final Differentiable ROSENBROCK = (x, gradient) -> {
        double valley = x[1] - x[0] * x[0];
        gradient[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
        gradient[1] = 200 * valley;
        return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
    };
    private static final QuasiNewton METHOD = new QuasiNewton(0.5, 200, 1e-14);

    @Test
    void followsACurvedValleyToItsEnd() {
        Box box = new Box(new double[] {-2, -2}, new double[] {2, 2});
        assertThat(METHOD.minimize(ROSENBROCK, new double[] {-1.2, 1}, box).point())
                .containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void stopsOnTheBoundThatCutsTheValley() {
        Box box = new Box(new double[] {-2, -2}, new double[] {0.5, 2});
        assertThat(METHOD.minimize(ROSENBROCK, new double[] {-1.2, 1}, box).point())
                .containsExactly(new double[] {0.5, 0.25}, within(1e-4));
    }

    @Test
    void staysPutOnAPlateau() {
        assertThat(METHOD.minimize((x, gradient) -> 7, new double[] {0.3}, Box.unit(1))
                        .point())
                .containsExactly(0.3);
    }
}
