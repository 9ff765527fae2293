package io.github.w2bgp.report.study;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;
import java.util.function.UnaryOperator;

/** A task whose model sees 20 results, so that the page of a large study can be tested without the cost of its fit. */
final class FirstResultsOnly implements Task {
    @Override
    public String name() {
        return "first-results-only";
    }

    @Override
    public String description() {
        return "models the first results, and proposes nothing";
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        return List.of();
    }

    @Override
    public Model model(TaskContext context) {
        History first =
                new History(context.history().observations().stream().limit(20).toList());
        Surrogate fit = context.fitter().fit(context.recipe().kernels().get(0), first.results(), FitOptions.PRIORS);
        return new Model(context.ensemble(List.of(Member.of("first", fit)), 0), UnaryOperator.identity());
    }
}
