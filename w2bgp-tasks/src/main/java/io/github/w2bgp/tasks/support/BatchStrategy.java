package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** The step of a {@link Loop} that makes a round of its suggestions. */
@FunctionalInterface
public interface BatchStrategy {
    /** Returns at most {@link TaskContext#count()} proposals, from the loop that this step is part of. */
    List<Proposal> round(Loop loop, TaskContext context);
}
