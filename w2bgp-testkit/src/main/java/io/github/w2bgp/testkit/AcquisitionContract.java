package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The contract of an {@link Acquisition}. */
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
        forEach(acquisition -> {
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
        forEach(acquisition -> {
            double worse = score(acquisition, prediction, incumbent);
            double better = score(acquisition, prediction.affine(1, -gain), incumbent);
            assertTrue(better >= worse, () -> "a smaller mean scores " + better + ", below " + worse);
        });
    }

    /** The same arguments give the same score. */
    @Property(seed = SEED, tries = TRIES)
    public void isRepeatable(@ForAll("gaussians") Gaussian prediction) {
        forEach(acquisition ->
                assertEquals(score(acquisition, prediction, 0), score(acquisition, prediction, 0), "the second score"));
    }

    @Provide
    Arbitrary<Gaussian> gaussians() {
        return Generators.gaussians();
    }

    private static double score(Acquisition acquisition, Gaussian prediction, double incumbent) {
        return acquisition.score(prediction, AcquisitionContext.of(incumbent));
    }
}
