package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The scale on which some results are modelled.
 *
 * @param options make a fitter work on that scale
 */
record Scale(Warp warp, FitOptions options) {
    // In nats. The strong warp bends bowls and sums out of shape, so it has to be clearly better.
    private static final double MARGIN = 2;
    private static final double MARGIN_PER_RESULT = 0.1;
    // A tail shorter than this many times the bulk is not worth a second fit.
    private static final double LONG_TAIL = 2.5;

    /** Returns the paper's scale, which is the results' own, or else the warp under which the results are more likely. */
    static Scale of(TaskContext context, Kernel kernel, Dataset data) {
        if (context.profile() == Profile.PAPER) {
            return new Scale(Warp.NONE, FitOptions.LIKELIHOOD.withNoise(context.noisy()));
        }
        Scale mild = warped(context, data, Warp::mild);
        if (mild.warp.apply(Arrays.stream(data.values()).max().orElseThrow()) < LONG_TAIL) {
            return mild;
        }
        Scale strong = warped(context, data, Warp::strong);
        List<Double> fits = context.parallel(
                List.of(mild, strong),
                scale -> context.fitter().fit(kernel, data, scale.options).logLikelihood()
                        + scale.warp.logJacobian(data));
        return fits.get(1) - fits.get(0) > MARGIN + MARGIN_PER_RESULT * data.size() ? strong : mild;
    }

    private static Scale warped(TaskContext context, Dataset data, Function<Dataset, Warp> family) {
        return new Scale(
                family.apply(data),
                FitOptions.PRIORS
                        .withNoise(context.noisy())
                        .withTransform(part -> family.apply(part).apply(part)));
    }
}
