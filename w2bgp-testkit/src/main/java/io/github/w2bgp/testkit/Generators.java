package io.github.w2bgp.testkit;

import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Generators of the values that cross the SPIs, for jqwik properties. */
public final class Generators {
    private Generators() {}

    /**
     * Predictions with their weights.
     *
     * @param predictions at least one
     * @param weights one for each prediction, on the simplex; not copied
     */
    public record Weighted(List<Gaussian> predictions, double[] weights) {
        /** Returns Σ λₘ f(Pₘ). */
        public double mean(ToDoubleFunction<Gaussian> function) {
            return IntStream.range(0, weights.length)
                    .mapToDouble(m -> weights[m] * function.applyAsDouble(predictions.get(m)))
                    .sum();
        }

        @Override
        public String toString() {
            return predictions + " weighted " + Arrays.toString(weights);
        }
    }

    /** Returns Gaussians with a mean within ±100 and a deviation up to 100, which is often tiny and sometimes 0. */
    public static Arbitrary<Gaussian> gaussians() {
        return Combinators.combine(reals(-100, 100), Arbitraries.oneOf(reals(0, 100), reals(0, 0.001)))
                .as(Gaussian::new);
    }

    /** Returns {@code size} weights that sum to 1, of which some are often 0. */
    public static Arbitrary<double[]> weights(int size) {
        return Arbitraries.frequencyOf(Tuple.of(4, reals(0, 1)), Tuple.of(1, Arbitraries.just(0.0)))
                .array(double[].class)
                .ofSize(size)
                .filter(shares -> Arrays.stream(shares).sum() > 0)
                .map(Weights::normalize);
    }

    /** Returns from one to eight {@link #gaussians} with their {@link #weights}. */
    public static Arbitrary<Weighted> weighted() {
        return Arbitraries.integers()
                .between(1, 8)
                .flatMap(size -> Combinators.combine(gaussians().list().ofSize(size), weights(size))
                        .as(Weighted::new));
    }

    static Arbitrary<Double> reals(double low, double high) {
        return Arbitraries.doubles().between(low, high).ofScale(6);
    }
}
