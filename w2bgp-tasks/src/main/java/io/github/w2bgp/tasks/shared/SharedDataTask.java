package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.local.Experts;
import io.github.w2bgp.tasks.model.Thinning;
import io.github.w2bgp.tasks.schema.Precision;
import java.util.List;
import java.util.Optional;

/** A task in which every kernel sees every result, until there are too many for that and local experts take over. */
abstract class SharedDataTask implements Task {
    abstract List<Proposal> propose(TaskContext context, SharedData data);

    @Override
    public final List<Proposal> propose(TaskContext context) {
        return experts(context).map(Experts::propose).orElseGet(() -> propose(context, new SharedData(context)));
    }

    @Override
    public final Model model(TaskContext context) {
        return experts(context).map(Experts::model).orElseGet(() -> new SharedData(context).model());
    }

    private static Optional<Experts> experts(TaskContext context) {
        if (context.history().source(0).results().size() <= Thinning.EXACT_LIMIT) {
            return Optional.empty();
        }
        // The recipe's schema is meant for kernels, and experts need weights that follow the point.
        return Optional.of(new Experts(
                context,
                members -> new Ensemble(
                        members,
                        new Precision().weights(WeightingContext.of(members, 0)),
                        context.recipe().combiner())));
    }
}
