package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.schema.Evidence;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One Gaussian process for each of several kernels, all fitted to the same results.
 *
 * @param warp the scale on which they predict
 */
public record Committee(TaskContext context, Warp warp, List<Kernel> kernels, List<GaussianProcess> processes) {
    // In nats. The first kernel is the all-rounder; on a few results a specialist often fits better by luck.
    private static final double HANDICAP = 1;
    // No kernel is right, and results bunch where the search has been, so likelihoods overstate their differences.
    private static final double DISCOUNT = 0.4;

    /** Fits the recipe's kernels to at least one result. */
    public static Committee fit(TaskContext context, Dataset results) {
        return fit(context, context.recipe().kernels(), results);
    }

    /** Fits the given kernels to at least one result. */
    public static Committee fit(TaskContext context, List<Kernel> kernels, Dataset results) {
        Dataset data = Thinning.of(results);
        Scale scale = Scale.of(context, kernels.get(0), data);
        return new Committee(
                context,
                scale.warp(),
                kernels,
                context.parallel(kernels, kernel -> context.fitter().fit(kernel, data, scale.options())));
    }

    /** Returns the processes as members that expect no surprise at the pending points. */
    public List<Member> members(List<double[]> pending) {
        return IntStream.range(0, kernels.size())
                .mapToObj(m -> Member.of(kernels.get(m).name(), processes.get(m).believing(pending))
                        .withEvidence(discount() * (processes.get(m).logLikelihood() - (m == 0 ? 0 : HANDICAP))))
                .toList();
    }

    /** Among choices, the kernel that fits the results so far says next to nothing about untried combinations. */
    private double discount() {
        List<Parameter> parameters = context.space().parameters();
        double ordered = parameters.stream()
                .mapToInt(parameter -> parameter instanceof ChoiceParameter ? 0 : 1)
                .average()
                .orElseThrow();
        return DISCOUNT * Math.pow(ordered, 3);
    }

    /** Returns the members as one model, weighted by their evidence, for tasks whose schema weighs something else. */
    public Surrogate consensus(List<double[]> pending) {
        List<Member> members = members(pending);
        Ensemble ensemble = new Ensemble(
                        members,
                        new Evidence().weights(WeightingContext.of(members, 0)),
                        context.recipe().combiner())
                .active();
        return ensemble.members().size() == 1 ? ensemble.surrogates().get(0) : ensemble;
    }

    /** Returns the consensus on the scale of the results. */
    public Surrogate restored(List<double[]> pending) {
        return consensus(pending).map(warp::restore);
    }

    /** Returns the evidence of the best member. */
    public double evidence() {
        return processes.stream()
                .mapToDouble(GaussianProcess::logLikelihood)
                .max()
                .orElseThrow();
    }

    /** Returns the kernel of the best member. */
    public Kernel favourite() {
        return kernels.get(processes.indexOf(
                Collections.max(processes, Comparator.comparingDouble(GaussianProcess::logLikelihood))));
    }
}
