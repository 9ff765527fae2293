package io.github.w2bgp.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PointKernelsTest {
    private static double covariance(
            PointKernel kernel, SearchSpace space, Map<String, ?> first, Map<String, ?> second, double... values) {
        return kernel.covariance(space, values)
                .applyAsDouble(space.encode(Point.of(first)), space.encode(Point.of(second)));
    }

    @Test
    void tanimotoIsTheShareOfSetBitsInCommon() {
        SearchSpace bits = SearchSpace.builder()
                .bool("a")
                .bool("b")
                .integer("c", 0, 1)
                .values("d", 0, 1)
                .build();
        assertThat(covariance(
                        new Tanimoto(),
                        bits,
                        Map.of("a", true, "b", true, "c", 0, "d", 0),
                        Map.of("a", true, "b", false, "c", 1, "d", 0)))
                .isCloseTo(1.0 / 3, within(1e-15));
    }

    @Test
    void periodicRepeatsInTheParametersOwnUnits() {
        SearchSpace space =
                SearchSpace.builder().real("x", 0, 1).real("hour", 0, 100).build();
        Periodic plain = new Periodic();
        PointKernel daily =
                (PointKernel) plain.configure(Settings.of(plain, Map.of("parameter", "hour", "period", 24)));
        assertThat(covariance(daily, space, Map.of("x", 0.5, "hour", 3), Map.of("x", 0.5, "hour", 75), 1, 1))
                .isCloseTo(1, within(1e-12));
        assertThat(covariance(daily, space, Map.of("x", 0.5, "hour", 3), Map.of("x", 0.5, "hour", 15), 1, 1))
                .isCloseTo(Math.exp(-2), within(1e-12));
    }

    @Test
    void periodicRefusesAParameterWithoutEvenSpacing() {
        SearchSpace space = SearchSpace.builder().logReal("rate", 1, 10).build();
        assertThatThrownBy(() -> new Periodic().covariance(space, new double[] {1}))
                .hasMessageContaining("'rate'");
    }

    @Test
    void linearIsAWeightedProductAboutTheCentre() {
        SearchSpace space =
                SearchSpace.builder().real("x", -1, 1).real("y", -1, 1).build();
        assertThat(covariance(new Linear(), space, Map.of("x", 0.5, "y", -1), Map.of("x", 0.4, "y", 0.2), 3, 1))
                .isCloseTo((3 * 0.2 - 0.2) / 2, within(1e-12));
    }
}
