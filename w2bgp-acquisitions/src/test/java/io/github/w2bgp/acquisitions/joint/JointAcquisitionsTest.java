package io.github.w2bgp.acquisitions.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.JointPrediction;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.JointContext;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JointAcquisitionsTest {
    /** Two independent candidates, N(0, 1) and N(1, 1). */
    private record Pair(RandomGenerator random) implements JointContext, Surrogate {
        @Override
        public double incumbent() {
            return 0;
        }

        @Override
        public List<double[]> pending() {
            return List.of();
        }

        @Override
        public List<double[]> candidates() {
            return List.of(new double[] {0}, new double[] {1});
        }

        @Override
        public JointPrediction posterior(List<double[]> points) {
            return JointPrediction.of(this, points).orElseThrow();
        }

        @Override
        public List<Gaussian> predict(List<double[]> points) {
            return points.stream().map(point -> new Gaussian(point[0], 1)).toList();
        }

        @Override
        public Optional<double[][]> correlations(List<double[]> points) {
            return Optional.of(new double[][] {{1, 0}, {0, 1}});
        }
    }

    /** The first is the smaller with probability Φ(1/√2) = 0.7602. */
    @Test
    void thompsonSamplingPicksAPointAsOftenAsItIsTheBest() {
        Pair pair = new Pair(new SplittableRandom(1));
        double share = Stream.generate(() -> new ThompsonSampling().prepare(pair))
                .limit(10_000)
                .mapToInt(worth -> worth.applyAsDouble(new double[] {0}, new Gaussian(0, 1))
                                > worth.applyAsDouble(new double[] {1}, new Gaussian(1, 1))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        assertThat(share).isCloseTo(0.7602, within(0.015));
    }

    /** Cutting a normal at its mean takes away ln 2 of entropy. At γ = 1, φ = 0.241971 and Φ = 0.841345. */
    @Test
    void theEntropyGainIsThatOfATruncatedNormal() {
        assertThat(MaxValueEntropySearch.gain(0)).isCloseTo(Math.log(2), within(1e-12));
        assertThat(MaxValueEntropySearch.gain(1))
                .isCloseTo(0.241971 / (2 * 0.841345) - Math.log(0.841345), within(1e-6));
    }
}
