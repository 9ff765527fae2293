package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.Pareto;
import io.github.w2bgp.api.outcome.TradeOff;
import io.github.w2bgp.api.outcome.TradeOffContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The contract of a {@link TradeOff}. */
public abstract class TradeOffContract extends PluginContract<TradeOff> {
    private static final int TRIES = 60;

    private record Context(List<Outcome> objectives, List<double[]> front, RandomGenerator random)
            implements TradeOffContext {}

    /** Creates the test. */
    protected TradeOffContract() {
        super(TradeOff.class);
    }

    /** The worth is never NaN, and a prediction that is better in one objective never has less. */
    @Property(seed = SEED, tries = TRIES)
    public void prefersABetterPrediction(
            @ForAll @IntRange(min = 1, max = 4) int size,
            @ForAll boolean matching,
            @ForAll boolean certain,
            @ForAll long seed) {
        forEach(rule -> {
            RandomGenerator random = new SplittableRandom(seed);
            ToDoubleFunction<List<Gaussian>> worth = rule.prepare(context(size, matching, random));
            List<Gaussian> worse = random.doubles(size, 0.2, 1.5)
                    .mapToObj(mean -> new Gaussian(mean, certain ? 0 : 0.3))
                    .toList();
            List<Gaussian> better = new ArrayList<>(worse);
            better.set(0, worse.get(0).affine(1, -0.2));
            assertTrue(
                    worth.applyAsDouble(better) >= worth.applyAsDouble(worse) - 1e-9,
                    () -> better + " is worth " + worth.applyAsDouble(better) + ", and " + worse + " "
                            + worth.applyAsDouble(worse));
        });
    }

    private static Context context(int size, boolean matching, RandomGenerator random) {
        List<Outcome> objectives = IntStream.range(0, size)
                .mapToObj(j -> matching && j == 0 ? Outcome.match("target", 0) : Outcome.minimize("loss " + j))
                .toList();
        List<double[]> losses =
                Stream.generate(() -> random.doubles(size).toArray()).limit(12).toList();
        return new Context(objectives, Pareto.front(losses, point -> point), random);
    }
}
