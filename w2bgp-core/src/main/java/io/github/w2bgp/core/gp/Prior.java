package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.search.Box;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** What is believed about θ = (ln ℓ₁, …, ln ℓ_d, ln nugget), and about the variance, before any data. */
sealed interface Prior {
    static Prior of(FitOptions options, int dimension) {
        return options.priors() ? new LogNormal(dimension, options.noisy()) : new Flat(dimension, options.noisy());
    }

    /** Returns the allowed values of θ. */
    Box bounds();

    /** Returns values of θ to start from. */
    List<double[]> starts();

    /** Returns the log-density up to a constant, and adds its gradient. */
    double addLogDensity(double[] theta, double[] gradient);

    /** Returns how many observations the belief that the process varies as much as the values do is worth. */
    double varianceCount();

    private static double[] theta(int dimension, double lengthscale, double nugget) {
        double[] theta = new double[dimension + 1];
        Arrays.fill(theta, Math.log(lengthscale));
        theta[dimension] = Math.log(nugget);
        return theta;
    }

    /** No belief beyond bounds: the paper's above, and one below that keeps a fit to two points from being white noise. */
    record Flat(int dimension, boolean noisy) implements Prior {
        @Override
        public Box bounds() {
            return new Box(
                    theta(dimension, 0.03, Covariance.JITTER), theta(dimension, 2, noisy ? 10 : Covariance.JITTER));
        }

        @Override
        public List<double[]> starts() {
            // The authors' fits start from the best of 20 uniform draws up to 2: near 1, unless d is small enough for a
            // luckier one.
            return DoubleStream.of(1, Math.min(1, 1.5 * Math.pow(20, -1.0 / dimension)))
                    .distinct()
                    .mapToObj(lengthscale -> theta(dimension, lengthscale, noisy ? 0.01 : Covariance.JITTER))
                    .toList();
        }

        @Override
        public double addLogDensity(double[] theta, double[] gradient) {
            return 0;
        }

        @Override
        public double varianceCount() {
            return 0;
        }
    }

    /**
     * Lengthscales that scatter about a common one, which in turn scatters about 0.11·√d; and a nugget that is tiny
     * unless noise is expected or the data insist.
     */
    record LogNormal(int dimension, boolean noisy) implements Prior {
        private static final double LENGTHSCALE = 0.11;
        private static final double NOISY_NUGGET = 0.03;
        private static final double NOISY_VARIANCE = 4;
        private static final double QUIET_NUGGET = 1e-6;
        private static final double QUIET_VARIANCE = 16;
        private static final double VARIANCE_COUNT = 3;
        private static final double COMMON_DEVIATION = 1;
        private static final double OWN_DEVIATION = 0.6;

        private double lengthscale() {
            return LENGTHSCALE * Math.sqrt(dimension);
        }

        private double nugget() {
            return noisy ? NOISY_NUGGET : QUIET_NUGGET;
        }

        @Override
        public Box bounds() {
            return new Box(theta(dimension, 2e-3, Covariance.JITTER), theta(dimension, 100, 10));
        }

        @Override
        public List<double[]> starts() {
            return List.of(
                    theta(dimension, lengthscale(), nugget()),
                    theta(dimension, lengthscale() / 2, nugget()),
                    theta(dimension, lengthscale() * 2, noisy ? 0.3 : 0.01));
        }

        @Override
        public double addLogDensity(double[] theta, double[] gradient) {
            double mean = Arrays.stream(theta, 0, dimension).sum() / dimension;
            double common = mean - Math.log(lengthscale());
            double ownVariance = OWN_DEVIATION * OWN_DEVIATION;
            double commonVariance = COMMON_DEVIATION * COMMON_DEVIATION;
            double squares = common * common / commonVariance;
            for (int i = 0; i < dimension; i++) {
                double own = theta[i] - mean;
                squares += own * own / ownVariance;
                gradient[i] -= own / ownVariance + common / commonVariance / dimension;
            }
            double noise = theta[dimension] - Math.log(nugget());
            double noiseVariance = noisy ? NOISY_VARIANCE : QUIET_VARIANCE;
            gradient[dimension] -= noise / noiseVariance;
            return -0.5 * (squares + noise * noise / noiseVariance);
        }

        @Override
        public double varianceCount() {
            return VARIANCE_COUNT;
        }
    }
}
