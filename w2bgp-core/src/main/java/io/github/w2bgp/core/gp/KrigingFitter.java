package io.github.w2bgp.core.gp;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.numeric.Differentiable;
import io.github.w2bgp.core.numeric.QuasiNewton;
import io.github.w2bgp.core.numeric.Vectors;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Fits {@link Kriging} models, and remembers recent hyperparameters with the last factor made from them. */
public final class KrigingFitter implements Fitter {
    private static final QuasiNewton CLIMB = new QuasiNewton(0.5, 30, 0.01);
    private static final long REMEMBERED_DOUBLES = 4_000_000;

    private record Key(Kernel kernel, Estimation estimation, boolean noisy, int dimension, DoubleBuffer tuningSet) {}

    private record Fit(Noise noise, FactoredPoints points) {}

    private final SearchSpace space;
    private final Cache<Key, Fit> recent = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(REMEMBERED_DOUBLES)
            .weigher(KrigingFitter::weight)
            .build();

    /** Creates a fitter for points of the given space. Coordinates that a task adds after the space's are ordered. */
    public KrigingFitter(SearchSpace space) {
        this.space = space;
    }

    @Override
    public boolean usesStandardErrors() {
        return true;
    }

    @Override
    public GaussianProcess fit(Kernel kernel, Dataset data, FitOptions options) {
        Estimation estimation = Estimation.of(options);
        Dataset tuningSet = TuningSet.of(data, options);
        Key key = new Key(kernel, estimation, options.noisy(), dimension(data), flatten(tuningSet));
        Fit last = Objects.requireNonNullElseGet(recent.getIfPresent(key), () -> tune(key, tuningSet));
        Standardized values = Standardized.of(options.transform(data));
        FactoredPoints observed =
                last.points().moveTo(data.points(), last.noise().shares(values));
        recent.put(key, new Fit(last.noise(), observed));
        return new Kriging(Observations.of(observed, values, last.noise(), estimation.varianceCount()));
    }

    private static int dimension(Dataset data) {
        if (data.size() == 0) {
            throw new IllegalArgumentException("there are no observations; a fit needs at least one");
        }
        int dimension = data.points().get(0).length;
        if (dimension == 0 || data.points().stream().anyMatch(point -> point.length != dimension)) {
            throw new IllegalArgumentException("the first point has " + dimension
                    + " coordinates; a fit needs at least one, and the same number in every point");
        }
        return dimension;
    }

    private Fit tune(Key key, Dataset data) {
        return key.kernel() instanceof PointKernel kernel
                ? tune(
                        key,
                        data,
                        new PointKernelFamily(kernel, space, data.points()),
                        Estimation.declared(kernel.hyperparameters(space)))
                : tune(
                        key,
                        data,
                        new LengthscaleFamily(key.kernel(), new Metric(space, key.dimension()), data.points()),
                        key.estimation().lengthscales(key.dimension()));
    }

    private static Fit tune(Key key, Dataset data, CovarianceFamily family, Hyperprior ofFamily) {
        Standardized values = Standardized.of(data);
        Hyperprior prior = Hyperprior.product(List.of(ofFamily, key.estimation().noise(key.noisy(), values)));
        // Equal values say nothing about lengthscales, and their likelihood has no maximum.
        double[] theta = Arrays.stream(values.unit()).allMatch(value -> value == 0)
                ? prior.starts().get(0)
                : mostProbable(
                        new MarginalLikelihood(family, values, key.estimation().varianceCount()), prior);
        return new Fit(Noise.of(theta, values), FactoredPoints.empty(family.at(theta)));
    }

    private static double[] mostProbable(MarginalLikelihood likelihood, Hyperprior prior) {
        double[] start = prior.starts().get(0);
        double best = Double.NEGATIVE_INFINITY;
        for (double[] theta : prior.starts()) {
            double value = likelihood.value(theta) + prior.addLogDensity(theta, 0, new double[theta.length]);
            if (value > best) {
                best = value;
                start = theta;
            }
        }
        Differentiable loss = (theta, gradient) -> {
            double value = likelihood.evaluate(theta, gradient) + prior.addLogDensity(theta, 0, gradient);
            Vectors.scale(gradient, -1, gradient, gradient.length);
            return -value;
        };
        return CLIMB.minimize(loss, start, prior.bounds()).point();
    }

    private static DoubleBuffer flatten(Dataset data) {
        DoubleBuffer buffer = DoubleBuffer.allocate(data.size() * (data.points().get(0).length + 2) + 1);
        data.points().forEach(buffer::put);
        data.standardErrors().ifPresent(buffer::put);
        return buffer.put(data.values()).put(data.size()).flip();
    }

    // Capped, so that even a factor larger than the cache is kept until the next few push it out.
    private static int weight(Key key, Fit fit) {
        long size = fit.points().size();
        return (int) Math.min(1000 + 2L * key.tuningSet().capacity() + size * size / 2, REMEMBERED_DOUBLES / 16);
    }
}
