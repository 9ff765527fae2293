package io.github.w2bgp.acquisitions.combiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.acquisitions.bound.LowerConfidenceBound;
import io.github.w2bgp.acquisitions.improvement.ExpectedImprovement;
import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.testkit.BarycenterContract;
import io.github.w2bgp.testkit.Generators;
import io.github.w2bgp.testkit.Generators.Weighted;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class WassersteinCombinerTest extends BarycenterContract {
    @Override
    protected List<SurrogateCombiner> plugins() {
        return List.of(new WassersteinCombiner());
    }

    @Property(seed = "1", tries = 300)
    void expectsNoMoreImprovementThanItsMembers(
            @ForAll("inputs") Weighted input, @ForAll @DoubleRange(min = -100, max = 100) double incumbent) {
        ToDoubleFunction<Gaussian> improvement =
                prediction -> new ExpectedImprovement().score(prediction, AcquisitionContext.of(incumbent));

        assertThat(improvement.applyAsDouble(barycenter(input))).isLessThanOrEqualTo(input.mean(improvement) + 1e-9);
    }

    @Property(seed = "2", tries = 300)
    void theLcbAcquisitionAverages(@ForAll("inputs") Weighted input, @ForAll @DoubleRange(max = 10) double beta) {
        Acquisition lcb =
                new LowerConfidenceBound().configure(Settings.of(new LowerConfidenceBound(), Map.of("beta", beta)));

        assertThat(lcb.score(barycenter(input), AcquisitionContext.of(0)))
                .isCloseTo(-input.mean(member -> member.mean() - beta * member.deviation()), within(1e-9));
    }

    @Provide
    Arbitrary<Weighted> inputs() {
        return Generators.weighted();
    }

    private static Gaussian barycenter(Weighted input) {
        return new WassersteinCombiner().combine(input.predictions(), input.weights());
    }
}
