package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.search.JointAcquisition;
import io.github.w2bgp.testkit.sandbox.PlainJointContext;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The contract of an {@link Acquisition}, and of a {@link JointAcquisition}. */
public abstract class AcquisitionContract extends PluginContract<Acquisition> {
    private static final int TRIES = 500;

    /** Creates the test. */
    protected AcquisitionContract() {
        super(Acquisition.class);
    }

    /** The score is never NaN: not in huge or tiny units, and not for a certain prediction of the incumbent itself. */
    @Property(seed = SEED, tries = TRIES)
    public void isNeverNaN(
            @ForAll("gaussians") Gaussian prediction,
            @ForAll @DoubleRange(min = -100, max = 100) double incumbent,
            @ForAll @IntRange(min = -30, max = 30) int exponent) {
        double unit = Math.pow(10, exponent);
        forEachPointwise(acquisition -> {
            assertFalse(Double.isNaN(score(acquisition, prediction.affine(unit, 0), unit * incumbent)), "it is NaN");
            assertFalse(
                    Double.isNaN(score(acquisition, new Gaussian(incumbent, 0), incumbent)),
                    "it is NaN for a certain prediction of the incumbent");
        });
    }

    /** The objective is minimized and the score maximized, so a smaller mean never scores less. */
    @Property(seed = SEED, tries = TRIES)
    public void prefersASmallerMean(
            @ForAll("gaussians") Gaussian prediction,
            @ForAll @DoubleRange(min = -100, max = 100) double incumbent,
            @ForAll @DoubleRange(min = 0.01, max = 50) double gain) {
        forEachPointwise(acquisition -> {
            double worse = score(acquisition, prediction, incumbent);
            double better = score(acquisition, prediction.affine(1, -gain), incumbent);
            assertTrue(better >= worse, () -> "a smaller mean scores " + better + ", below " + worse);
        });
    }

    /** The same arguments give the same score. */
    @Property(seed = SEED, tries = TRIES)
    public void isRepeatable(@ForAll("gaussians") Gaussian prediction) {
        forEachPointwise(acquisition ->
                assertEquals(score(acquisition, prediction, 0), score(acquisition, prediction, 0), "the second score"));
    }

    /** A joint acquisition's worth is never NaN, for a certain prediction too, and the same randomness gives the same. */
    @Property(seed = SEED, tries = 30)
    public void preparesRepeatably(@ForAll("gaussians") Gaussian prediction, @ForAll long seed) {
        double[] point = {0.4, 0.6};
        forEach(acquisition -> {
            if (acquisition instanceof JointAcquisition joint) {
                ToDoubleBiFunction<double[], Gaussian> worth = joint.prepare(new PlainJointContext(seed));
                assertFalse(Double.isNaN(worth.applyAsDouble(point, prediction)), "it is NaN");
                assertFalse(
                        Double.isNaN(worth.applyAsDouble(point, new Gaussian(0, 0))),
                        "it is NaN for a certain prediction");
                assertEquals(
                        worth.applyAsDouble(point, prediction),
                        joint.prepare(new PlainJointContext(seed)).applyAsDouble(point, prediction),
                        "the second worth");
            }
        });
    }

    private void forEachPointwise(Consumer<Acquisition> check) {
        forEach(acquisition -> Stream.of(acquisition)
                .filter(one -> !(one instanceof JointAcquisition))
                .forEach(check));
    }

    @Provide
    Arbitrary<Gaussian> gaussians() {
        return Generators.gaussians();
    }

    private static double score(Acquisition acquisition, Gaussian prediction, double incumbent) {
        return acquisition.score(prediction, AcquisitionContext.of(incumbent));
    }
}
