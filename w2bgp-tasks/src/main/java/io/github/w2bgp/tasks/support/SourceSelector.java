package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.task.TaskContext;

/** The step of a {@link Loop} that says on which source to try a point. */
@FunctionalInterface
public interface SourceSelector {
    /** Returns an index into {@link TaskContext#sources()}; 0 is the ground truth. */
    int select(TaskContext context, double[] point);
}
