package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** Names a task that fails. Its proposals are checked against the space where they are turned into trials. */
final class GuardedTask extends Guard<Task> implements Task {
    GuardedTask(Task task, Suspect suspect) {
        super(task, suspect);
    }

    @Override
    public List<Proposal> start(TaskContext context) {
        return suspect.consult(() -> List.copyOf(suspect.present(plugin.start(context))));
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        return suspect.call(() -> List.copyOf(suspect.present(plugin.propose(context))));
    }

    @Override
    public Model model(TaskContext context) {
        return suspect.call(() -> plugin.model(context));
    }

    @Override
    public Defaults defaults(Profile profile) {
        return suspect.consult(() -> plugin.defaults(profile));
    }
}
