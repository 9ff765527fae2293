package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.schema.Evidence;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One Gaussian process for each of several kernels, all fitted to the same results.
 *
 * @param warp the scale on which they predict
 */
public record Committee(Warp warp, List<Kernel> kernels, List<GaussianProcess> processes) {
    /** Fits to at least one result. */
    public static Committee fit(TaskContext context, List<Kernel> kernels, Dataset results) {
        Style style = Style.of(context);
        return new Committee(
                style.warp().apply(results),
                kernels,
                context.parallel(kernels, kernel -> context.fitter().fit(kernel, results, style.fit())));
    }

    /** Returns the processes as members that expect no surprise at the pending points. */
    public List<Member> members(List<double[]> pending) {
        return IntStream.range(0, kernels.size())
                .mapToObj(m -> Member.of(kernels.get(m).name(), processes.get(m).believing(pending))
                        .withEvidence(processes.get(m).logLikelihood()))
                .toList();
    }

    /** Returns the members as one model, weighted by their evidence, for tasks whose schema weighs something else. */
    public Ensemble consensus(TaskContext context, List<double[]> pending) {
        List<Member> members = members(pending);
        return new Ensemble(
                        members,
                        new Evidence().weights(WeightingContext.of(members, 0)),
                        context.recipe().combiner())
                .active();
    }
}
