package io.github.w2bgp.tasks.score;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spreads a plate by what it would teach. Each well goes where a result would remove the most variance from the promising
 * candidates, given the wells before it: the criterion of Cohn (1996), weighted toward where the optimum may lie. An
 * acquisition alone, asked a hundred times, piles wells on its peak and then scatters the rest over the bounds.
 */
final class IntegratedVarianceReduction {
    private final double[][] covariance;
    private final double[] weights;
    private final double noise;
    private final boolean[] taken;

    /**
     * Prepares to choose among candidates.
     *
     * @param covariance the objective's among them; overwritten
     * @param weights how much each one's variance matters
     * @param noise the variance of one result's noise
     */
    IntegratedVarianceReduction(double[][] covariance, double[] weights, double noise) {
        this.covariance = covariance;
        this.weights = weights;
        this.noise = noise;
        taken = new boolean[weights.length];
    }

    /** Returns the indices of at most {@code count} candidates, from a given first one on. */
    IntStream design(int first, int count) {
        return IntStream.iterate(first, this::after).limit(Math.min(count, taken.length));
    }

    /** Takes one candidate's result as known, and returns the candidate that then teaches most. */
    private int after(int chosen) {
        observe(chosen);
        double[] gains = new double[taken.length];
        Arrays.setAll(gains, c -> taken[c] ? -1 : gain(c));
        return IntStream.range(0, gains.length)
                .reduce((a, b) -> gains[b] > gains[a] ? b : a)
                .orElseThrow();
    }

    private double gain(int candidate) {
        double[] row = covariance[candidate];
        double sum = 0;
        for (int k = 0; k < row.length; k++) {
            sum += weights[k] * row[k] * row[k];
        }
        return sum / resultVariance(candidate);
    }

    private void observe(int candidate) {
        taken[candidate] = true;
        double[] pivot = covariance[candidate].clone();
        double variance = resultVariance(candidate);
        for (int c = 0; c < pivot.length; c++) {
            double[] row = covariance[c];
            double share = pivot[c] / variance;
            for (int k = 0; k < row.length; k++) {
                row[k] -= share * pivot[k];
            }
        }
    }

    private double resultVariance(int candidate) {
        return Math.max(0, covariance[candidate][candidate]) + noise;
    }
}
