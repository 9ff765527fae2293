package io.github.w2bgp.acquisitions.joint;

import io.github.w2bgp.acquisitions.improvement.StandardNormal;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.JointPrediction;
import io.github.w2bgp.api.search.JointAcquisition;
import io.github.w2bgp.api.search.JointContext;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * Max-value entropy search (Wang and Jegelka, 2017): what a result would tell about the least value y*. It is the mean,
 * over draws of y*, of γ·φ(γ) / 2Φ(γ) − ln Φ(γ) with γ = (μ − y*)/σ.
 */
public final class MaxValueEntropySearch implements JointAcquisition {
    private static final int DRAWS = 16;
    // In deviations. Further below a drawn minimum the two terms cancel to rounding.
    private static final double LEAST_GAMMA = -30;

    @Override
    public String name() {
        return "max-value-entropy";
    }

    @Override
    public String description() {
        return "how much a result would tell about the best possible value";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public ToDoubleBiFunction<double[], Gaussian> prepare(JointContext context) {
        JointPrediction posterior = context.posterior(context.candidates());
        // A draw at the candidates alone misses the true minimum, and one at the incumbent would reward repeating it.
        double margin = 0.01
                * posterior.marginals().stream()
                        .mapToDouble(Gaussian::deviation)
                        .average()
                        .orElseThrow();
        double[] minima = DoubleStream.generate(() ->
                        Arrays.stream(posterior.draw(context.random())).reduce(context.incumbent() - margin, Math::min))
                .limit(DRAWS)
                .toArray();
        return (point, prediction) -> prediction.deviation() == 0
                ? 0
                : Arrays.stream(minima)
                                .map(least -> gain((prediction.mean() - least) / prediction.deviation()))
                                .sum()
                        / DRAWS;
    }

    static double gain(double deviations) {
        double gamma = Math.max(LEAST_GAMMA, Math.min(-LEAST_GAMMA, deviations));
        double logCdf = StandardNormal.logCdf(gamma);
        return gamma * Math.exp(StandardNormal.logDensity(gamma) - logCdf) / 2 - logCdf;
    }
}
