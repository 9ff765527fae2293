package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.numeric.Differentiable;
import io.github.w2bgp.core.numeric.QuasiNewton;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The search for the most probable hyperparameters of one kernel on one set of values.
 *
 * @param noisy whether noise is expected
 * @param quick whether a few steps will do
 */
record Tuning(Kernel kernel, Estimation estimation, boolean noisy, boolean quick, Dataset data) {
    private static final QuasiNewton CLIMB = new QuasiNewton(0.5, 30, 0.01);

    private static final QuasiNewton STAGE = new QuasiNewton(0.5, 15, 0.02);
    private static final int STAGES = 3;

    /** A covariance and the noise beside it. */
    record Estimate(Covariance covariance, Noise noise) {}

    Estimate ofPoints(PointKernel ofPoints, SearchSpace space) {
        return of(
                new PointKernelFamily(ofPoints, space, data.points()),
                Estimation.declared(ofPoints.hyperparameters(space)));
    }

    Estimate ofLengthscales(Metric metric) {
        return of(new LengthscaleFamily(kernel, metric, data.points()), estimation.lengthscales(metric.dimension()));
    }

    /**
     * Climbs in stages, each in the coordinates that the one before has whitened. In fixed coordinates the likelihood is as
     * ill-conditioned as the valley that it describes.
     */
    Estimate ofFullMetric(Metric metric) {
        Standardized values = Standardized.of(data);
        LengthscalePrior axes = LengthscalePrior.heavyTailed(metric.dimension());
        Hyperprior noise = estimation.noise(noisy, values);
        int last = noise.starts().size() - 1;
        FullMetricFamily family = FullMetricFamily.isotropic(kernel, metric, data.points(), 2 * axes.typical());
        double[] theta = Hyperprior.product(List.of(new FullMetricPrior(family, axes), noise))
                .starts()
                .get(last);
        for (int stage = 0; stage < STAGES && values.vary(); stage++) {
            family = family.whitened(theta);
            Arrays.fill(theta, 0, family.size(), 0);
            Hyperprior prior = Hyperprior.product(List.of(new FullMetricPrior(family, axes), noise));
            theta = climb(STAGE, new MarginalLikelihood(family, values, estimation.varianceCount()), prior, theta);
        }
        return new Estimate(family.at(theta), Noise.of(theta, values));
    }

    private Estimate of(CovarianceFamily family, Hyperprior ofFamily) {
        Standardized values = Standardized.of(data);
        Hyperprior prior = Hyperprior.product(List.of(ofFamily, estimation.noise(noisy, values)));
        double[] theta = prior.starts().get(0);
        if (values.vary()) {
            MarginalLikelihood likelihood = new MarginalLikelihood(family, values, estimation.varianceCount());
            theta = climb(quick ? quickClimb(theta.length) : CLIMB, likelihood, prior, bestStart(likelihood, prior));
        }
        return new Estimate(family.at(theta), Noise.of(theta, values));
    }

    /** A few steps settle a few hyperparameters; many need about as many as a full climb. */
    private static QuasiNewton quickClimb(int hyperparameters) {
        return new QuasiNewton(0.5, Math.max(4, Math.min(CLIMB.evaluations(), 3 * (hyperparameters - 6))), 0.05);
    }

    private static double[] bestStart(MarginalLikelihood likelihood, Hyperprior prior) {
        List<double[]> starts = prior.starts();
        double[] densities = starts.stream()
                .mapToDouble(theta -> likelihood.value(theta) + prior.addLogDensity(theta, 0, new double[theta.length]))
                .toArray();
        return starts.get(IntStream.range(0, densities.length)
                .reduce((a, b) -> densities[b] > densities[a] ? b : a)
                .orElseThrow());
    }

    private static double[] climb(QuasiNewton method, MarginalLikelihood likelihood, Hyperprior prior, double[] start) {
        Differentiable loss = (theta, gradient) -> {
            double value = likelihood.evaluate(theta, gradient) + prior.addLogDensity(theta, 0, gradient);
            Vectors.scale(gradient, -1, gradient, gradient.length);
            return -value;
        };
        return method.minimize(loss, start, prior.bounds()).point();
    }
}
