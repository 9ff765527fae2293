package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** One point a round. */
public final class Sequential implements Task {
    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public String description() {
        return "one point at a time, from one member for each kernel";
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        return new SharedData(context).oneByOne(1);
    }

    @Override
    public Model model(TaskContext context) {
        return new SharedData(context).model();
    }
}
