package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.testkit.Generators.Weighted;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** The invariants of the Wasserstein barycenter, for any combiner that claims them. */
public abstract class BarycenterContract extends CombinerContract {
    /** Creates the test. */
    protected BarycenterContract() {}

    /** Returns the combiners that claim the invariants. */
    @Override
    protected abstract List<SurrogateCombiner> plugins();

    /** Equal members come back as they are. */
    @Property(seed = SEED, tries = TRIES)
    public void returnsEqualMembers(@ForAll("weighted") Weighted input) {
        Gaussian member = input.predictions().get(0);
        Weighted equal = new Weighted(Collections.nCopies(input.weights().length, member), input.weights());
        forEach(combiner -> assertClose(member, combine(combiner, equal)));
    }

    /** μ̄ and σ̄ lie between the members' extremes. */
    @Property(seed = SEED, tries = TRIES)
    public void liesBetweenTheMembers(@ForAll("weighted") Weighted input) {
        forEach(combiner -> {
            assertBetween(input, combine(combiner, input), Gaussian::mean);
            assertBetween(input, combine(combiner, input), Gaussian::deviation);
        });
    }

    /** A barycenter of barycenters is the barycenter with multiplied weights. */
    @Property(seed = SEED, tries = TRIES)
    public void nests(
            @ForAll("weighted") Weighted first,
            @ForAll("weighted") Weighted second,
            @ForAll @DoubleRange(max = 1) double share) {
        Weighted flat = new Weighted(
                Stream.concat(first.predictions().stream(), second.predictions().stream())
                        .toList(),
                DoubleStream.concat(
                                Arrays.stream(first.weights()).map(weight -> share * weight),
                                Arrays.stream(second.weights()).map(weight -> (1 - share) * weight))
                        .toArray());
        forEach(combiner -> assertClose(
                combine(combiner, flat),
                combiner.combine(
                        List.of(combine(combiner, first), combine(combiner, second)),
                        new double[] {share, 1 - share})));
    }

    /** No other Gaussian, near or far, has a smaller Σ λₘ W₂². */
    @Property(seed = SEED, tries = TRIES)
    public void isNearestToTheMembers(@ForAll("weighted") Weighted input, @ForAll("gaussians") Gaussian far) {
        forEach(combiner -> {
            Gaussian center = combine(combiner, input);
            for (Gaussian rival : List.of(
                    far,
                    new Gaussian(center.mean() + 0.001, center.deviation()),
                    new Gaussian(center.mean() - 0.001, center.deviation()),
                    new Gaussian(center.mean(), center.deviation() + 0.001),
                    new Gaussian(center.mean(), center.deviation() * 0.999))) {
                assertTrue(
                        spread(input, center) <= spread(input, rival) + TOLERANCE,
                        () -> rival + " is nearer to the members than " + center);
            }
        });
    }

    /** Two members trace a geodesic: W₂(P₁, P̄) = λ₂·W₂(P₁, P₂), and likewise from the other end. */
    @Property(seed = SEED, tries = TRIES)
    public void tracesAGeodesic(
            @ForAll("gaussians") Gaussian from,
            @ForAll("gaussians") Gaussian to,
            @ForAll @DoubleRange(max = 1) double share) {
        double length = Wasserstein.distance(from, to);
        forEach(combiner -> {
            Gaussian between = combiner.combine(List.of(from, to), new double[] {1 - share, share});
            assertEquals(share * length, Wasserstein.distance(from, between), TOLERANCE, "the way behind");
            assertEquals((1 - share) * length, Wasserstein.distance(between, to), TOLERANCE, "the way ahead");
        });
    }

    /** The lower confidence bound μ̄ − β·σ̄ is the weighted mean of the members' bounds. */
    @Property(seed = SEED, tries = TRIES)
    public void averagesConfidenceBounds(
            @ForAll("weighted") Weighted input, @ForAll @DoubleRange(max = 10) double beta) {
        ToDoubleFunction<Gaussian> bound = prediction -> prediction.mean() - beta * prediction.deviation();
        forEach(combiner ->
                assertEquals(input.mean(bound), bound.applyAsDouble(combine(combiner, input)), TOLERANCE, "the bound"));
    }

    private static double spread(Weighted input, Gaussian center) {
        return input.mean(member -> Math.pow(Wasserstein.distance(member, center), 2));
    }

    private static void assertBetween(Weighted input, Gaussian combined, ToDoubleFunction<Gaussian> part) {
        DoubleSummaryStatistics members =
                input.predictions().stream().mapToDouble(part).summaryStatistics();
        double value = part.applyAsDouble(combined);
        assertTrue(
                value >= members.getMin() - TOLERANCE && value <= members.getMax() + TOLERANCE,
                () -> combined + " lies outside the members");
    }
}
