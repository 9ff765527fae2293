package io.github.w2bgp.tasks.fidelity;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Starts;
import java.util.List;

/** One source and one point a round. */
public final class MultiFidelity implements Task {
    @Override
    public String name() {
        return "multi-fidelity";
    }

    @Override
    public String description() {
        return "cheap approximations beside a costly ground truth, one member for each";
    }

    @Override
    public Defaults defaults(Profile profile) {
        return profile == Profile.PAPER
                ? profile.defaults().withKernels(PluginSpec.of("matern32")).withWeights(PluginSpec.of("equal"))
                : profile.defaults();
    }

    @Override
    public List<Proposal> start(TaskContext context) {
        return Starts.interleaved(
                context,
                context.sources().size(),
                (point, source) -> Proposal.of(point).on(source));
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        return (context.profile() == Profile.PAPER
                        ? new PaperRule(context).propose()
                        : new AlignedRule(context).propose())
                .stream().toList();
    }

    @Override
    public Model model(TaskContext context) {
        return context.profile() == Profile.PAPER ? new PaperRule(context).model() : new AlignedRule(context).model();
    }
}
