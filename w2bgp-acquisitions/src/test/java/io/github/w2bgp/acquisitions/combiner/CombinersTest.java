package io.github.w2bgp.acquisitions.combiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.testkit.CombinerContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinersTest extends CombinerContract {
    private static final double[] WEIGHTS = {0.25, 0.75};

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void followTheirFormulasInAnyUnit(double unit) {
        List<Gaussian> members = List.of(new Gaussian(0, unit), new Gaussian(4 * unit, 2 * unit));

        assertClose(new WassersteinCombiner().combine(members, WEIGHTS), 3 * unit, 1.75 * unit);
        // ¼·(1 + 9) + ¾·(4 + 1) = 2.5².
        assertClose(new MixtureCombiner().combine(members, WEIGHTS), 3 * unit, 2.5 * unit);
        // The weighted precisions are 4/16 and 3/16.
        assertClose(new ProductOfExpertsCombiner().combine(members, WEIGHTS), 12 * unit / 7, 4 * unit / Math.sqrt(7));
    }

    @Test
    void aCertainExpertHasTheLastWord() {
        assertThat(new ProductOfExpertsCombiner().combine(List.of(new Gaussian(1, 0), new Gaussian(4, 1e-9)), WEIGHTS))
                .isEqualTo(new Gaussian(1, 0));
    }

    private static void assertClose(Gaussian actual, double mean, double deviation) {
        assertThat(actual.mean()).isCloseTo(mean, withinPercentage(1e-12));
        assertThat(actual.deviation()).isCloseTo(deviation, withinPercentage(1e-12));
    }
}
