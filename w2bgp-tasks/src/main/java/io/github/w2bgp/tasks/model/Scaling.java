package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Warp;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The scale on which some results are modelled.
 *
 * @param options make a fitter work on that scale
 */
public record Scaling(Warp warp, FitOptions options) {
    // In nats. The strong warp bends bowls and sums out of shape, so it has to be clearly better.
    private static final double MARGIN = 2;
    private static final double MARGIN_PER_RESULT = 0.1;
    // A tail shorter than this many times the bulk is not worth a second fit.
    private static final double LONG_TAIL = 2.5;
    // In median distances from a target or limit.
    private static final double MILD_WIDTH = 30;
    private static final double STRONG_WIDTH = 0.5;

    /** Returns the paper's: the results' own scale, and lengthscales by maximum likelihood. */
    public static Scaling none(TaskContext context, Dataset data) {
        return new Scaling(LogTailWarp.NONE, FitOptions.LIKELIHOOD.withNoise(context.noisy()));
    }

    /**
     * Returns a mild or a strong warp, by the likelihood of the results under the first kernel; and priors. The strong one
     * is finest where the outcome is wanted: at its least, or at its target or limit.
     */
    public static Scaling mostLikely(TaskContext context, Dataset data) {
        Outcome outcome = context.outcomes().get(0);
        OptionalDouble pivot = outcome.isObjective()
                ? outcome.target()
                : DoubleStream.concat(outcome.max().stream(), outcome.min().stream())
                        .findFirst();
        if (pivot.isPresent()) {
            return better(
                    context,
                    data,
                    part -> BilogWarp.of(pivot.getAsDouble(), MILD_WIDTH, part),
                    part -> BilogWarp.of(pivot.getAsDouble(), STRONG_WIDTH, part));
        }
        return LogTailWarp.mild(data).apply(Arrays.stream(data.values()).max().orElseThrow()) < LONG_TAIL
                ? of(context, data, LogTailWarp::mild)
                : better(context, data, LogTailWarp::mild, LogTailWarp::strong);
    }

    private static Scaling better(
            TaskContext context,
            Dataset data,
            Function<Dataset, MeasurableWarp> mild,
            Function<Dataset, MeasurableWarp> strong) {
        Kernel kernel = context.recipe().kernels().get(0);
        List<Double> fits = context.parallel(
                List.of(mild, strong),
                family -> context.fitter()
                                .fit(kernel, data, options(context, family))
                                .logLikelihood()
                        + family.apply(data).logJacobian(data));
        return of(context, data, fits.get(1) - fits.get(0) > MARGIN + MARGIN_PER_RESULT * data.size() ? strong : mild);
    }

    private static Scaling of(TaskContext context, Dataset data, Function<Dataset, MeasurableWarp> family) {
        return new Scaling(family.apply(data), options(context, family));
    }

    private static FitOptions options(TaskContext context, Function<Dataset, MeasurableWarp> family) {
        return FitOptions.PRIORS
                .withNoise(context.noisy())
                .withTransform(part -> family.apply(part).apply(part));
    }
}
