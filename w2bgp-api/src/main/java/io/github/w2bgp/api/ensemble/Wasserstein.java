package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;
import java.util.List;

/** The 2-Wasserstein geometry of normal distributions on the line. */
public final class Wasserstein {
    private Wasserstein() {}

    /** Returns W₂ = √((μ₁ − μ₂)² + (σ₁ − σ₂)²), in the units of the means. */
    public static double distance(Gaussian first, Gaussian second) {
        return Math.hypot(first.mean() - second.mean(), first.deviation() - second.deviation());
    }

    /**
     * Returns the Gaussian with the least Σ λₘ W₂² to the members: μ̄ = Σ λₘ μₘ and σ̄ = Σ λₘ σₘ. It is the deviations that
     * average, not the variances.
     *
     * @param weights λ, one for each member: none negative, and summing to 1
     */
    public static Gaussian barycenter(List<Gaussian> members, double... weights) {
        requireSimplex(weights, members.size());
        double mean = 0;
        double deviation = 0;
        for (int m = 0; m < weights.length; m++) {
            mean += weights[m] * members.get(m).mean();
            deviation += weights[m] * members.get(m).deviation();
        }
        return new Gaussian(mean, deviation);
    }

    /**
     * Checks that there are {@code size} weights, none negative, that sum to 1 within 10⁻⁹.
     *
     * @throws IllegalArgumentException if not
     */
    public static void requireSimplex(double[] weights, int size) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight >= 0 ? weight : Double.NaN;
        }
        if (weights.length != size || !(Math.abs(sum - 1) <= 1e-9)) {
            throw new IllegalArgumentException("the weights are " + Arrays.toString(weights) + "; there must be " + size
                    + ", none negative, that sum to 1");
        }
    }
}
