package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.testkit.Generators.Weighted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The contract of any {@link SurrogateCombiner}. One that claims to be a barycenter extends {@link BarycenterContract}. */
public abstract class CombinerContract extends PluginContract<SurrogateCombiner> {
    static final int TRIES = 200;
    // Rounding, at the size of the generated Gaussians.
    static final double TOLERANCE = 1e-9;

    /** Creates the test. */
    protected CombinerContract() {
        super(SurrogateCombiner.class);
    }

    /** A member with all the weight comes back as it is. */
    @Property(seed = SEED, tries = TRIES)
    public void returnsTheOnlyMemberThatCounts(
            @ForAll("weighted") Weighted input, @ForAll @IntRange(max = 7) int index) {
        int chosen = index % input.weights().length;
        double[] oneHot = new double[input.weights().length];
        oneHot[chosen] = 1;
        forEach(combiner ->
                assertClose(input.predictions().get(chosen), combiner.combine(input.predictions(), oneHot)));
    }

    /** A member without weight has no effect. */
    @Property(seed = SEED, tries = TRIES)
    public void ignoresAZeroWeight(@ForAll("weighted") Weighted input, @ForAll("gaussians") Gaussian idle) {
        List<Gaussian> more =
                Stream.concat(input.predictions().stream(), Stream.of(idle)).toList();
        forEach(combiner -> assertClose(
                combine(combiner, input), combiner.combine(more, Arrays.copyOf(input.weights(), more.size()))));
    }

    /** Permuting the members with their weights changes nothing. */
    @Property(seed = SEED, tries = TRIES)
    public void ignoresTheOrder(@ForAll("weighted") Weighted input, @ForAll long seed) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, input.weights().length).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Weighted permuted = new Weighted(
                order.stream().map(input.predictions()::get).toList(),
                order.stream().mapToDouble(m -> input.weights()[m]).toArray());
        forEach(combiner -> assertClose(combine(combiner, input), combine(combiner, permuted)));
    }

    /** Combining commutes with y → a·y + b, so the units of the objective do not matter. */
    @Property(seed = SEED, tries = TRIES)
    public void commutesWithAChangeOfUnits(
            @ForAll("weighted") Weighted input,
            @ForAll @DoubleRange(min = -10, max = 10) double scale,
            @ForAll @DoubleRange(min = -100, max = 100) double shift) {
        Assume.that(scale != 0);
        Weighted changed = new Weighted(
                input.predictions().stream().map(p -> p.affine(scale, shift)).toList(), input.weights());
        forEach(combiner -> assertClose(combine(combiner, input).affine(scale, shift), combine(combiner, changed)));
    }

    /** The weights belong to the caller, who uses them again. */
    @Property(seed = SEED, tries = TRIES)
    public void leavesTheWeightsAlone(@ForAll("weighted") Weighted input) {
        forEach(combiner -> {
            double[] weights = input.weights().clone();
            combiner.combine(input.predictions(), weights);
            assertArrayEquals(input.weights(), weights, "the weights after the call");
        });
    }

    @Provide
    Arbitrary<Weighted> weighted() {
        return Generators.weighted();
    }

    @Provide
    Arbitrary<Gaussian> gaussians() {
        return Generators.gaussians();
    }

    static Gaussian combine(SurrogateCombiner combiner, Weighted input) {
        return combiner.combine(input.predictions(), input.weights().clone());
    }

    static void assertClose(Gaussian expected, Gaussian actual) {
        assertTrue(
                Wasserstein.distance(expected, actual) <= TOLERANCE, () -> "expected " + expected + ", not " + actual);
    }
}
