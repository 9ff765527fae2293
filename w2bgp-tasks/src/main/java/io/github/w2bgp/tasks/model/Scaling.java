package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Warp;
import io.github.w2bgp.api.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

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

    /** Returns the paper's: the results' own scale, and lengthscales by maximum likelihood. */
    public static Scaling none(TaskContext context, Dataset data) {
        return new Scaling(LogTailWarp.NONE, FitOptions.LIKELIHOOD.withNoise(context.noisy()));
    }

    /** Returns the mild or the strong warp, by the likelihood of the results under the first kernel; and priors. */
    public static Scaling mostLikely(TaskContext context, Dataset data) {
        LogTailWarp mild = LogTailWarp.mild(data);
        if (mild.apply(Arrays.stream(data.values()).max().orElseThrow()) < LONG_TAIL) {
            return of(context, data, LogTailWarp::mild);
        }
        Kernel kernel = context.recipe().kernels().get(0);
        List<Function<Dataset, LogTailWarp>> families = List.of(LogTailWarp::mild, LogTailWarp::strong);
        List<Double> fits = context.parallel(
                families,
                family -> context.fitter()
                                .fit(kernel, data, options(context, family))
                                .logLikelihood()
                        + family.apply(data).logJacobian(data));
        return of(
                context,
                data,
                families.get(fits.get(1) - fits.get(0) > MARGIN + MARGIN_PER_RESULT * data.size() ? 1 : 0));
    }

    private static Scaling of(TaskContext context, Dataset data, Function<Dataset, LogTailWarp> family) {
        return new Scaling(family.apply(data), options(context, family));
    }

    private static FitOptions options(TaskContext context, Function<Dataset, LogTailWarp> family) {
        return FitOptions.PRIORS
                .withNoise(context.noisy())
                .withTransform(part -> family.apply(part).apply(part));
    }
}
