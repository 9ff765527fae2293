package io.github.w2bgp.tasks.member;

import io.github.w2bgp.api.model.Kernel;
import java.util.Arrays;

/** Matérn 5/2 of the Euclidean length r of the distances, (1 + √5·r + 5r²/3)·exp(−√5·r), which no rotation changes. */
final class RadialMatern implements Kernel {
    /** One instance, since a fitter remembers its work by kernel. */
    static final Kernel KERNEL = new RadialMatern();

    private static final double ROOT5 = Math.sqrt(5);
    // Beyond this a correlation is 0 in effect, and subnormal numbers would slow every later product.
    private static final double NEGLIGIBLE_EXPONENT = 150;

    private RadialMatern() {}

    @Override
    public String name() {
        return "radial-matern52";
    }

    @Override
    public String description() {
        return "Matern 5/2 of the Euclidean distance";
    }

    @Override
    public double correlation(double[] distances) {
        return at(ROOT5 * Math.sqrt(Arrays.stream(distances).map(u -> u * u).sum()));
    }

    @Override
    public void correlations(double[][] distances, int count, double[] out) {
        exponents(distances, count, out);
        for (int p = 0; p < count; p++) {
            out[p] = at(out[p]);
        }
    }

    @Override
    public void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
        // The factor that all coordinates share waits in the first row, which is written last.
        double[] shared = out[0];
        exponents(distances, count, shared);
        for (int p = 0; p < count; p++) {
            double t = shared[p];
            shared[p] = -5 * correlations[p] * (1 + t) / (3 + t * (3 + t));
        }
        for (int i = distances.length - 1; i >= 0; i--) {
            multiply(out[i], shared, distances[i], count);
        }
    }

    private static double at(double t) {
        return t > NEGLIGIBLE_EXPONENT ? 0 : (1 + t + t * t / 3) * Math.exp(-t);
    }

    /** Writes √5·r. */
    private static void exponents(double[][] distances, int count, double[] out) {
        Arrays.fill(out, 0, count, 0);
        for (double[] row : distances) {
            for (int p = 0; p < count; p++) {
                out[p] += row[p] * row[p];
            }
        }
        for (int p = 0; p < count; p++) {
            out[p] = ROOT5 * Math.sqrt(out[p]);
        }
    }

    private static void multiply(double[] out, double[] first, double[] second, int count) {
        for (int p = 0; p < count; p++) {
            out[p] = first[p] * second[p];
        }
    }
}
