package io.github.w2bgp.kernels.internal;

import io.github.w2bgp.api.model.Kernel;
import java.util.Arrays;

/**
 * Mostly a sum of one effect for each parameter, with a little interaction: Π (1 − a + a·f(u)), less its constant term
 * and rescaled to 1, where f(u) = (1 + d·u²/4)⁻² and a = 0.3/d.
 *
 * <p>Multiplied out, the single effects carry about 85% of the variance. The rest keeps the model from being sure of
 * combinations that it has never seen. The rational f needs no {@code exp}, of which a pair would take d; and the d
 * beside u² undoes the √d by which lengthscales are expected to grow, which suits products but not sums.
 */
public final class Additive implements Kernel {
    private static final double INTERACTION = 0.3;

    @Override
    public String name() {
        return "additive";
    }

    @Override
    public String description() {
        return "mostly a sum of one smooth effect for each parameter: for objectives with little interaction";
    }

    @Override
    public double correlation(double[] distances) {
        int dimension = distances.length;
        double share = INTERACTION / dimension;
        double product = 1;
        for (double u : distances) {
            product *= 1 - share + share * Math.pow(1 + dimension * u * u / 4, -2);
        }
        return (product - constant(dimension)) / (1 - constant(dimension));
    }

    @Override
    public void correlations(double[][] distances, int count, double[] out) {
        Arrays.fill(out, 0, count, 1);
        for (double[] row : distances) {
            multiplyFactors(row, count, distances.length, out);
        }
        double constant = constant(distances.length);
        double scale = 1 / (1 - constant);
        for (int p = 0; p < count; p++) {
            out[p] = (out[p] - constant) * scale;
        }
    }

    @Override
    public void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
        double constant = constant(distances.length);
        for (int i = 0; i < distances.length; i++) {
            differentiate(distances[i], count, distances.length, constant / (1 - constant), correlations, out[i]);
        }
    }

    private static double constant(int dimension) {
        return Math.pow(1 - INTERACTION / dimension, dimension);
    }

    private static void multiplyFactors(double[] distances, int count, int dimension, double[] products) {
        double rate = dimension / 4.0;
        double share = INTERACTION / dimension;
        double rest = 1 - share;
        for (int p = 0; p < count; p++) {
            double base = 1 + rate * distances[p] * distances[p];
            products[p] *= rest + share / (base * base);
        }
    }

    private static void differentiate(
            double[] distances, int count, int dimension, double offset, double[] correlations, double[] out) {
        double rate = dimension / 4.0;
        double share = INTERACTION / dimension;
        double rest = 1 - share;
        for (int p = 0; p < count; p++) {
            double base = 1 + rate * distances[p] * distances[p];
            out[p] = (correlations[p] + offset) * -INTERACTION * distances[p] / (base * (rest * base * base + share));
        }
    }
}
