package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** One point a round. */
public final class Sequential extends SharedDataTask {
    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public String description() {
        return "one point at a time, from one member for each kernel";
    }

    @Override
    List<Proposal> propose(TaskContext context, SharedData data) {
        return data.oneByOne(1);
    }
}
