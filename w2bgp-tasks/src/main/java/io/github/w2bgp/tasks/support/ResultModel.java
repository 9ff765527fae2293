package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.task.TaskContext;

/**
 * The step of a {@link Loop} that makes members of the ground truth's results. The loop then believes them at the pending
 * points, and adds the members of cheap sources, earlier studies and peers.
 */
@FunctionalInterface
public interface ResultModel {
    /** Returns the belief from at least one result. Its weights hold if other members join; if not, the recipe's do. */
    Belief fit(TaskContext context, Dataset results);
}
