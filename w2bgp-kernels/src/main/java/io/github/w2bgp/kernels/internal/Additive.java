package io.github.w2bgp.kernels.internal;

import io.github.w2bgp.api.model.Kernel;
import java.util.Arrays;

/**
 * The mean over the d parameters of (1 + d·u²/4)⁻²: an objective that is a sum of one effect for each parameter.
 *
 * <p>The rational factor needs no {@code exp}, of which a sum would take d for each pair. The d beside u² undoes the √d
 * by which lengthscales are expected to grow, which suits products but not sums.
 */
public final class Additive implements Kernel {
    @Override
    public String name() {
        return "additive";
    }

    @Override
    public String description() {
        return "a sum of one smooth effect for each parameter: for objectives with little interaction";
    }

    @Override
    public double correlation(double[] distances) {
        double sum = 0;
        for (double u : distances) {
            sum += Math.pow(1 + distances.length * u * u / 4, -2);
        }
        return sum / distances.length;
    }

    @Override
    public void correlations(double[][] distances, int count, double[] out) {
        Arrays.fill(out, 0, count, 0);
        for (double[] row : distances) {
            addEffects(row, count, distances.length, out);
        }
    }

    @Override
    public void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
        for (int i = 0; i < distances.length; i++) {
            differentiate(distances[i], count, distances.length, out[i]);
        }
    }

    private static void addEffects(double[] distances, int count, int dimension, double[] sums) {
        double rate = dimension / 4.0;
        double share = 1.0 / dimension;
        for (int p = 0; p < count; p++) {
            double base = 1 + rate * distances[p] * distances[p];
            sums[p] += share / (base * base);
        }
    }

    private static void differentiate(double[] distances, int count, int dimension, double[] out) {
        double rate = dimension / 4.0;
        for (int p = 0; p < count; p++) {
            double base = 1 + rate * distances[p] * distances[p];
            out[p] = -distances[p] / (base * base * base);
        }
    }
}
