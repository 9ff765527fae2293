package io.github.w2bgp.kernels.internal;

/** The Matérn kernel with ν = 3/2, in each parameter: Π (1 + √3·u)·exp(−√3·u). */
public final class Matern32 extends ProductKernel {
    private static final double ROOT3 = Math.sqrt(3);

    @Override
    public String name() {
        return "matern32";
    }

    @Override
    public String description() {
        return "Matern 3/2: for objectives that are differentiable once";
    }

    @Override
    void addExponents(double[] distances, int count, double[] sums) {
        for (int p = 0; p < count; p++) {
            sums[p] += ROOT3 * distances[p];
        }
    }

    @Override
    void multiplyPolynomials(double[] distances, int count, double[] products) {
        for (int p = 0; p < count; p++) {
            products[p] *= 1 + ROOT3 * distances[p];
        }
    }

    @Override
    void differentiate(double[] distances, int count, double[] correlations, double[] out) {
        for (int p = 0; p < count; p++) {
            double u = distances[p];
            out[p] = correlations[p] * -3 * u / (1 + ROOT3 * u);
        }
    }
}
