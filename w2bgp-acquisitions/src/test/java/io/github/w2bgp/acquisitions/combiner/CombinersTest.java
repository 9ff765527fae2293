package io.github.w2bgp.acquisitions.combiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.testkit.CombinerContract;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
        // Halfway between the two variances.
        assertClose(new WidenedBarycenterCombiner().combine(members, WEIGHTS), 3 * unit, Math.sqrt(4.65625) * unit);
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

    @Property(seed = "1", tries = 200)
    void theMixtureIsTheBarycenterWidenedByItsWholeSpread(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Gaussian> members = Stream.generate(() -> new Gaussian(random.nextGaussian(), random.nextExponential()))
                .limit(3)
                .toList();
        double[] weights = {0.2, 0.3, 0.5};
        double mean = 0;
        double square = 0;
        for (int m = 0; m < weights.length; m++) {
            mean += weights[m] * members.get(m).mean();
            square += weights[m]
                    * (Math.pow(members.get(m).mean(), 2)
                            + Math.pow(members.get(m).deviation(), 2));
        }

        assertThat(Wasserstein.distance(
                        WidenedBarycenterCombiner.widen(members, weights, 1),
                        new Gaussian(mean, Math.sqrt(square - mean * mean))))
                .isLessThan(1e-12);
        assertThat(Wasserstein.distance(
                        WidenedBarycenterCombiner.widen(members, weights, 0), Wasserstein.barycenter(members, weights)))
                .isLessThan(1e-12);
    }
}
