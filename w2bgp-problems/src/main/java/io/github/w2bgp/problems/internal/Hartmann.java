package io.github.w2bgp.problems.internal;

/** −Σᵢ αᵢ·exp(−Σⱼ Aᵢⱼ·(xⱼ − Pᵢⱼ)²), with the constants of Dixon and Szegő; P is in ten-thousandths. */
record Hartmann(double[][] a, double[][] p, double minimum) {
    static final Hartmann THREE = new Hartmann(
            new double[][] {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}},
            new double[][] {{3689, 1170, 2673}, {4699, 4387, 7470}, {1091, 8732, 5547}, {381, 5743, 8828}},
            -3.8627797873);
    static final Hartmann SIX = new Hartmann(
            new double[][] {
                {10, 3, 17, 3.5, 1.7, 8},
                {0.05, 10, 17, 0.1, 8, 14},
                {3, 3.5, 1.7, 10, 17, 8},
                {17, 8, 0.05, 10, 0.1, 14}
            },
            new double[][] {
                {1312, 1696, 5569, 124, 8283, 5886},
                {2329, 4135, 8307, 3736, 1004, 9991},
                {2348, 1451, 3522, 2883, 3047, 6650},
                {4047, 8828, 8732, 5743, 1091, 381}
            },
            -3.3223680114);

    private static final double[] ALPHA = {1, 1.2, 3, 3.2};

    double value(double[] x) {
        double sum = 0;
        for (int i = 0; i < ALPHA.length; i++) {
            double exponent = 0;
            for (int j = 0; j < x.length; j++) {
                exponent += a[i][j] * Math.pow(x[j] - p[i][j] / 1e4, 2);
            }
            sum -= ALPHA[i] * Math.exp(-exponent);
        }
        return sum;
    }
}
