package io.github.w2bgp.api.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WassersteinTest {
    @Test
    void theDistanceJoinsMeansAndDeviations() {
        assertThat(Wasserstein.distance(new Gaussian(1, 5), new Gaussian(4, 1))).isEqualTo(5);
    }

    @Property(seed = "1")
    void theDistanceIsAMetric(
            @ForAll("gaussians") Gaussian a, @ForAll("gaussians") Gaussian b, @ForAll("gaussians") Gaussian c) {
        assertThat(Wasserstein.distance(a, a)).isZero();
        assertThat(Wasserstein.distance(a, b) > 0).isEqualTo(!a.equals(b));
        assertThat(Wasserstein.distance(a, b))
                .isEqualTo(Wasserstein.distance(b, a))
                .isLessThanOrEqualTo(Wasserstein.distance(a, c) + Wasserstein.distance(c, b) + 1e-12);
    }

    @Test
    void weightsOffTheSimplexAreRefused() {
        List<Gaussian> two = List.of(new Gaussian(0, 1), new Gaussian(1, 1));

        for (double[] weights : new double[][] {{0.5, 0.6}, {1.5, -0.5}, {1}, {Double.NaN, 1}}) {
            assertThatThrownBy(() -> Wasserstein.barycenter(two, weights))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(Arrays.toString(weights));
        }
    }

    @Provide
    Arbitrary<Gaussian> gaussians() {
        return Combinators.combine(
                        Arbitraries.doubles().between(-100, 100),
                        Arbitraries.doubles().between(0, 100))
                .as(Gaussian::new);
    }
}
