package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.search.Box;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A hierarchical log-normal prior: the lengthscales scatter about a common one, which scatters about 0.11·√d. Its growth
 * with √d follows Hvarfner, Hellsten and Nardi (2024).
 */
record LengthscalePrior(int dimension) implements Hyperprior {
    private static final double TYPICAL = 0.11;
    private static final double COMMON_VARIANCE = 1;
    private static final double OWN_VARIANCE = 0.36;

    @Override
    public Box bounds() {
        return new Box(all(2e-3), all(100));
    }

    @Override
    public List<double[]> starts() {
        return List.of(all(typical()), all(typical() / 2), all(typical() * 2));
    }

    @Override
    public double addLogDensity(double[] theta, int first, double[] gradient) {
        double mean = Arrays.stream(theta, first, first + dimension).sum() / dimension;
        double common = mean - Math.log(typical());
        double squares = common * common / COMMON_VARIANCE;
        for (int i = first; i < first + dimension; i++) {
            double own = theta[i] - mean;
            squares += own * own / OWN_VARIANCE;
            gradient[i] -= own / OWN_VARIANCE + common / COMMON_VARIANCE / dimension;
        }
        return -0.5 * squares;
    }

    private double typical() {
        return TYPICAL * Math.sqrt(dimension);
    }

    private double[] all(double lengthscale) {
        return DoubleStream.generate(() -> Math.log(lengthscale))
                .limit(dimension)
                .toArray();
    }
}
