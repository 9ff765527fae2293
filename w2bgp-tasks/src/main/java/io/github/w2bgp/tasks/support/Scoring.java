package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.TaskContext;
import java.util.function.Function;

/** The step of a {@link Loop} that says what a point is worth. */
@FunctionalInterface
public interface Scoring {
    /**
     * Returns the score to maximize.
     *
     * @param beliefs gives the belief for the context, or for {@linkplain TaskContext#forOutcome one of its outcomes} that
     *     has a result
     */
    Score score(TaskContext context, Function<TaskContext, Belief> beliefs);
}
