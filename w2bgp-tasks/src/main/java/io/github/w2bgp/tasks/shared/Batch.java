package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** Several points a round: in the paper one for each member, and by default as many as are wanted. */
public final class Batch extends SharedDataTask {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String description() {
        return "several different points at a time, from one member for each kernel";
    }

    @Override
    List<Proposal> propose(TaskContext context, SharedData data) {
        return context.profile() == Profile.PAPER ? data.oneEach(context.count()) : data.oneByOne(context.count());
    }
}
