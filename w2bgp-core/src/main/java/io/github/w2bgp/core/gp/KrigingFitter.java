package io.github.w2bgp.core.gp;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.numeric.Differentiable;
import io.github.w2bgp.core.numeric.QuasiNewton;
import io.github.w2bgp.core.numeric.Vectors;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Fits {@link Kriging} models, and remembers recent hyperparameters with the last factor made from them. */
public final class KrigingFitter implements Fitter {

    private static final QuasiNewton CLIMB = new QuasiNewton(0.5, 30, 0.01);
    private static final long REMEMBERED_DOUBLES = 4_000_000;

    private record Key(Kernel kernel, Prior prior, DoubleBuffer tuningSet) {}

    private final Metric metric;
    private final Cache<Key, FactoredPoints> recent = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(REMEMBERED_DOUBLES)
            .weigher(KrigingFitter::weight)
            .build();

    /** Creates a fitter for points of the given space. */
    public KrigingFitter(SearchSpace space) {
        metric = new Metric(space);
    }

    @Override
    public GaussianProcess fit(Kernel kernel, Dataset data, FitOptions options) {
        if (data.size() == 0) {
            throw new IllegalArgumentException("there are no observations; a fit needs at least one");
        }
        Prior prior = Prior.of(options, metric.dimension());
        Dataset tuningSet = TuningSet.of(data, options);
        Key key = new Key(kernel, prior, flatten(tuningSet));
        FactoredPoints last = recent.getIfPresent(key);
        if (last == null) {
            last = FactoredPoints.empty(tune(kernel, prior, tuningSet));
        }
        FactoredPoints observed = last.moveTo(data.points());
        recent.put(key, observed);
        return Kriging.of(observed, options.transform(data).values(), prior.varianceCount());
    }

    private Covariance tune(Kernel kernel, Prior prior, Dataset data) {
        double[] values = Standardized.of(data.values()).unit();
        double[] theta = prior.starts().get(0);
        // Equal values say nothing about lengthscales, and their likelihood has no maximum.
        if (Arrays.stream(values).anyMatch(value -> value != 0)) {
            theta = mostProbable(new Likelihood(kernel, metric, data.points(), values, prior.varianceCount()), prior);
        }
        double[] lengthscales =
                Arrays.stream(theta, 0, metric.dimension()).map(Math::exp).toArray();
        double nugget = Math.exp(theta[metric.dimension()]);

        return new Covariance(kernel, metric, lengthscales, nugget);
    }

    private static double[] mostProbable(Likelihood likelihood, Prior prior) {
        double[] start = prior.starts().get(0);
        double best = Double.NEGATIVE_INFINITY;
        for (double[] theta : prior.starts()) {
            double value = likelihood.value(theta) + prior.addLogDensity(theta, new double[theta.length]);
            if (value > best) {
                best = value;
                start = theta;
            }
        }
        Differentiable loss = (theta, gradient) -> {
            double value = likelihood.evaluate(theta, gradient) + prior.addLogDensity(theta, gradient);
            Vectors.scale(gradient, -1, gradient, gradient.length);
            return -value;
        };
        return CLIMB.minimize(loss, start, prior.bounds()).point();
    }

    private DoubleBuffer flatten(Dataset data) {
        DoubleBuffer buffer = DoubleBuffer.allocate(data.size() * (metric.dimension() + 1));
        data.points().forEach(buffer::put);
        return buffer.put(data.values()).flip();
    }

    // Capped, so that even a factor larger than the cache is kept until the next few push it out.
    private static int weight(Key key, FactoredPoints points) {
        long doubles = 1000 + 2L * key.tuningSet().capacity() + (long) points.size() * points.size() / 2;
        return (int) Math.min(doubles, REMEMBERED_DOUBLES / 16);
    }
}
