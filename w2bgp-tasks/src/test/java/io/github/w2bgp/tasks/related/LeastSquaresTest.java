package io.github.w2bgp.tasks.related;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.tasks.Fakes;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static final Surrogate SOURCE = Fakes.model(x -> 100 * x[0], 0.5);

    @Test
    void calibratesByTheRegressionLine() {
        // The line through (0, 1), (1, 4), (2, 4) and (3, 7) is 1.3 + 1.8x.
        Gaussian prediction = LeastSquares.calibrate(SOURCE, Fakes.line(1, 4, 4, 7))
                .orElseThrow()
                .predictAt(new double[] {0.1});

        assertThat(Wasserstein.distance(prediction, new Gaussian(19.3, 0.9))).isLessThan(1e-12);
    }

    @Test
    void hasNoLineForResultsThatFallOrForOne() {
        assertThat(LeastSquares.calibrate(SOURCE, Fakes.line(3, 2, 2))).isEmpty();
        assertThat(LeastSquares.calibrate(SOURCE, Fakes.line(3))).isEmpty();
    }
}
