package org.example.extras;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** Follows the acquisition, but now and then tries a random point in case the model is wrong. */
public final class EpsilonGreedy implements Task {
    private static final double EPSILON = 0.1;

    @Override
    public String name() {
        return "epsilon-greedy";
    }

    @Override
    public String description() {
        return "the best point by the acquisition, and one time in ten a random one";
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        if (context.random().nextDouble() < EPSILON) {
            return List.of(Proposal.of(Box.unit(context.space().dimension()).sample(context.random())));
        }
        Dataset results = context.history().source(0).results();
        Score score = model(context).ensemble().score(context.recipe().acquisition(), results.minimum());
        SearchOptions options = SearchOptions.SCREENED
                .near(results.best(3).points())
                .excluding(context.history().points());
        return context.search().maximize(score, options, context.random()).map(Proposal::of).stream()
                .toList();
    }
}
