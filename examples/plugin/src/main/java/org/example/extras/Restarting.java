package org.example.extras;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.support.Loop;
import io.github.w2bgp.tasks.support.LoopTask;
import java.util.Arrays;
import java.util.List;

/** The default, with another rule for restarts: once the best result stands still, every other trial looks elsewhere. */
public final class Restarting extends LoopTask {
    @Override
    public String name() {
        return "restarting";
    }

    @Override
    public String description() {
        return "the default, which also tries a fresh region once it has stalled";
    }

    @Override
    protected Loop adjust(Loop loop) {
        return loop.withScope(context -> restart(context, loop.scope().searches(context)));
    }

    private static List<SearchOptions> restart(TaskContext context, List<SearchOptions> usual) {
        var results = context.history().source(0).results();
        int stalled = results.size() - 1 - results.points().indexOf(results.best(1).points().get(0));
        int restarts = stalled / (10 + 2 * context.space().dimension());
        if (restarts == 0 || stalled % 2 == 0) {
            return usual;
        }
        double[] centre = context.design(restarts).get(0);
        double[] low = Arrays.stream(centre).map(x -> Math.max(0, x - 0.2)).toArray();
        double[] high = Arrays.stream(centre).map(x -> Math.min(1, x + 0.2)).toArray();
        return List.of(usual.get(0).within(new Box(low, high)));
    }
}
