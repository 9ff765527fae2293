package io.github.w2bgp.tasks.model;

import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeodesicBlendTest {
    private static final Surrogate BLEND =
            new GeodesicBlend(model(x -> 2, 1).confined(x -> x[0] / 0.4), model(x -> 10, 5), false);

    @ParameterizedTest
    @CsvSource({"0.1, 2, 1", "0.4, 2, 1", "0.45, 3.25, 1.625", "0.5, 6, 3", "0.6, 10, 5", "0.9, 10, 5"})
    void meansAndDeviationsMoveAlongOneLine(double x, double mean, double deviation) {
        assertThat(Wasserstein.distance(BLEND.predictAt(new double[] {x}), new Gaussian(mean, deviation)))
                .isLessThan(1e-12);
    }

    @Test
    void theGradientIncludesThatOfTheWeight() {
        // A smoothstep's slope at its middle is 3/2, here over a width of 0.2.
        Tangent tangent = BLEND.tangent(new double[] {0.5});

        assertThat(tangent.meanGradient()[0]).isCloseTo(8 * 7.5, within(1e-2));
        assertThat(tangent.deviationGradient()[0]).isCloseTo(4 * 7.5, within(1e-2));
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "2, 5.2", "1e6, 2"})
    void aTetheredModelGivesWayWhereTheGlobalOneIsSure(double deviation, double mean) {
        Surrogate blend = new GeodesicBlend(model(x -> 2, 1), model(x -> 10, deviation), true);

        assertThat(blend.predictAt(new double[1]).mean()).isCloseTo(mean, within(1e-9));
    }
}
