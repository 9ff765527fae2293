package io.github.w2bgp.tasks.model;

import static io.github.w2bgp.tasks.Fakes.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WarpsTest {
    private static final Dataset RESULTS = line(14, 10, 12, 18, 1e9);

    @Test
    void theMildWarpIsLinearUpToThirtyTimesTheBulk() {
        // The best is 10, and the upper quartile 18.
        LogTailWarp warp = LogTailWarp.mild(RESULTS);

        assertThat(warp.apply(10)).isZero();
        assertThat(warp.apply(14)).isEqualTo(0.5);
        assertThat(warp.apply(10 + 8 * 30)).isEqualTo(30);
        assertThat(warp.apply(10 + 8 * (29 + Math.E))).isCloseTo(31, within(1e-12));
    }

    @Test
    void theStrongWarpIsLogarithmicBeyondHalfOfTheGoodResults() {
        LogTailWarp warp = LogTailWarp.strong(RESULTS);

        assertThat(warp.apply(12)).isEqualTo(0.5);
        assertThat(warp.apply(10 + 4 * 9.5)).isCloseTo(0.5 + Math.log(10), within(1e-12));
    }

    @Test
    void equalResultsStillGiveAScale() {
        assertThat(LogTailWarp.mild(line(-4, -4, -4)).apply(-2)).isEqualTo(0.5);
    }

    @Test
    void theBilogWarpIsTheInverseHyperbolicSine() {
        // The distances from 7 are 1, 2 and 5. The expected values are mpmath's asinh(3) and asinh(½).
        BilogWarp warp = BilogWarp.of(7, 1, line(8, 5, 12));

        assertThat(warp.apply(13)).isCloseTo(1.818446459232067, within(1e-14));
        assertThat(warp.apply(6)).isCloseTo(-0.481211825059603, within(1e-14));
    }

    @Property(seed = "1", tries = 200)
    void everyWarpKnowsItsSlopeAndItsInverse(@ForAll @DoubleRange(min = -500, max = 5000) double result) {
        for (MeasurableWarp warp :
                List.of(LogTailWarp.mild(RESULTS), LogTailWarp.strong(RESULTS), BilogWarp.of(11, 0.5, RESULTS))) {
            double slope = (warp.apply(result + 1e-4) - warp.apply(result - 1e-4)) / 2e-4;
            Gaussian warped = warp.apply(new Gaussian(result, 3));

            assertThat(Math.exp(warp.logSlope(result))).isCloseTo(slope, withinPercentage(0.01));
            assertThat(warped.deviation()).isCloseTo(3 * slope, withinPercentage(0.01));
            assertThat(Wasserstein.distance(warp.restore(warped), new Gaussian(result, 3)))
                    .isLessThan(1e-8);
        }
    }
}
