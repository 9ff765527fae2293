package io.github.w2bgp.kernels.internal;

/** The Matérn kernel with ν = 5/2, in each parameter: Π (1 + √5·u + 5u²/3)·exp(−√5·u). */
public final class Matern52 extends ProductKernel {
    private static final double ROOT5 = Math.sqrt(5);
    private static final double FIVE_THIRDS = 5.0 / 3;

    @Override
    public String name() {
        return "matern52";
    }

    @Override
    public String description() {
        return "Matern 5/2: for objectives that are differentiable twice";
    }

    @Override
    void addExponents(double[] distances, int count, double[] sums) {
        for (int p = 0; p < count; p++) {
            sums[p] += ROOT5 * distances[p];
        }
    }

    @Override
    void multiplyPolynomials(double[] distances, int count, double[] products) {
        for (int p = 0; p < count; p++) {
            double u = distances[p];
            products[p] *= 1 + u * (ROOT5 + FIVE_THIRDS * u);
        }
    }

    @Override
    void differentiate(double[] distances, int count, double[] correlations, double[] out) {
        for (int p = 0; p < count; p++) {
            double u = distances[p];
            double linear = 1 + ROOT5 * u;
            out[p] = correlations[p] * -FIVE_THIRDS * u * linear / (linear + FIVE_THIRDS * u * u);
        }
    }
}
