package io.github.w2bgp.tasks;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Recipe;
import io.github.w2bgp.api.task.TaskContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Stand-ins whose numbers can be followed by hand. */
public final class Fakes {
    private Fakes() {}

    /** Returns a model with the given mean and a constant deviation. */
    public static Surrogate model(ToDoubleFunction<double[]> mean, double deviation) {
        return points -> points.stream()
                .map(point -> new Gaussian(mean.applyAsDouble(point), deviation))
                .toList();
    }

    /** Returns results at the points 0, 0.01, 0.02 and so on of a line. */
    public static Dataset line(double... values) {
        return new Dataset(
                IntStream.range(0, values.length)
                        .mapToObj(i -> new double[] {0.01 * i})
                        .toList(),
                values);
    }

    /** Returns completed trials on a line, and failed ones for NaN. */
    public static History history(double... values) {
        return new History(IntStream.range(0, values.length)
                .mapToObj(i -> Double.isNaN(values[i])
                        ? Observation.failed(Proposal.of(new double[] {0.01 * i}))
                        : Observation.completed(Proposal.of(new double[] {0.01 * i}), values[i]))
                .toList());
    }

    /** Returns the unit cube. */
    public static SearchSpace cube(int dimension) {
        SearchSpace.Builder builder = SearchSpace.builder();
        IntStream.range(0, dimension).forEach(i -> builder.real("x" + i, 0, 1));
        return builder.build();
    }

    /** Returns a context on a line, whose fitter is {@link MeanProcess#fit} and whose combiner says 2 ± 1. */
    public static TaskContext context(History history) {
        Recipe recipe = new Recipe(
                List.of(unused(Kernel.class)),
                unused(WeightingSchema.class),
                answering(SurrogateCombiner.class, Map.of("combine", new Gaussian(2, 1))),
                unused(Acquisition.class));
        return answering(
                TaskContext.class,
                Map.of("space", cube(1), "history", history, "noisy", false, "recipe", recipe, "fitter", (Fitter)
                        MeanProcess::fit));
    }

    private static <T> T unused(Class<T> type) {
        return answering(type, Map.of("hashCode", 0));
    }

    private static <T> T answering(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName())
                        : InvocationHandler.invokeDefault(proxy, method, arguments)));
    }

    /** Predicts the mean of its results everywhere, with a deviation of 1. */
    public record MeanProcess(double mean) implements GaussianProcess {
        /** Fits as a {@link Fitter} does. */
        public static GaussianProcess fit(Kernel kernel, Dataset data, FitOptions options) {
            return new MeanProcess(
                    Arrays.stream(options.transform(data).values()).average().orElseThrow());
        }

        @Override
        public List<Gaussian> predict(List<double[]> points) {
            return Collections.nCopies(points.size(), new Gaussian(mean, 1));
        }

        @Override
        public double logLikelihood() {
            return 0;
        }

        @Override
        public double[] lengthscales() {
            return new double[] {1};
        }

        @Override
        public double noise() {
            return 0;
        }

        @Override
        public GaussianProcess believing(List<double[]> points) {
            return this;
        }
    }
}
