package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The contract of a {@link TestProblem}. */
public abstract class ProblemContract extends PluginContract<TestProblem> {
    private static final int FEWEST_SEARCHES = 2;
    private static final int MOST_SEARCHES = 40;
    private static final double TOLERANCE = 1e-5;

    /** Creates the test. */
    protected ProblemContract() {
        super(TestProblem.class);
    }

    /** Returns the numbers of dimensions in which to test a problem; by default its own default. */
    protected List<Integer> dimensions(TestProblem problem) {
        return List.of(problem.defaultDimension());
    }

    /** The space has the dimension that was asked for, and there is a ground truth. */
    @Test
    public void hasTheRequestedShape() {
        forEach(plugin -> dimensions(plugin).forEach(dimension -> {
            Problem problem = plugin.create(dimension);
            assertEquals(dimension, problem.space().dimension(), "the number of parameters");
            assertFalse(problem.sources().isEmpty(), "there is no source");
        }));
    }

    /** Values repeat; an evaluation adds noise only if the problem says so, and only from the generator that it is given. */
    @Property(seed = SEED, tries = 20)
    public void drawsNoiseFromItsArgumentAlone(@ForAll long seed) {
        forEachProblem(problem -> {
            SearchSpace space = problem.space();
            Point point = space.decode(Box.unit(space.dimension()).sample(new SplittableRandom(seed)));
            for (int source = 0; source < problem.sources().size(); source++) {
                double value = problem.value(point, source);
                double evaluation = problem.evaluate(point, source, new SplittableRandom(seed));
                assertEquals(value, problem.value(point, source), "a second value");
                assertEquals(
                        evaluation, problem.evaluate(point, source, new SplittableRandom(seed)), "a second evaluation");
                assertTrue(
                        problem.noisy() || Double.compare(value, evaluation) == 0, "it has noise but is not noisy()");
            }
        });
    }

    /**
     * A global search reaches the declared minimum, and nothing lower, to 10⁻⁵ (relative above 1). It is dependable up to
     * about ten dimensions; override this for a needle that it cannot find.
     */
    @Test
    public void hasItsDeclaredMinimum() {
        forEachProblem(problem -> {
            double tolerance = TOLERANCE * Math.max(1, Math.abs(problem.minimum()));
            double least = Double.POSITIVE_INFINITY;
            for (int seed = 0;
                    seed < FEWEST_SEARCHES || (seed < MOST_SEARCHES && least > problem.minimum() + tolerance);
                    seed++) {
                least = Math.min(least, new Evolution(problem, new SplittableRandom(seed)).minimum(tolerance / 10));
            }
            assertEquals(
                    problem.minimum(),
                    least,
                    tolerance,
                    "the least value found in " + problem.space().dimension() + " dimensions");
        });
    }

    private void forEachProblem(Consumer<Problem> check) {
        forEach(plugin -> dimensions(plugin).stream().map(plugin::create).forEach(check));
    }
}
