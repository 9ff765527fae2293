package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** Several points a round: in the paper one for each member, and by default as many as are wanted. */
public final class Batch implements Task {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String description() {
        return "several different points at a time, from one member for each kernel";
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        SharedData data = new SharedData(context);
        return context.profile() == Profile.PAPER ? data.oneEach(context.count()) : data.oneByOne(context.count());
    }

    @Override
    public Model model(TaskContext context) {
        return new SharedData(context).model();
    }
}
