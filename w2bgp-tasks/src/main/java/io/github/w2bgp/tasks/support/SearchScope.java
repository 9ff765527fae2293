package io.github.w2bgp.tasks.support;

import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/** The step of a {@link Loop} that says where, and how hard, to search. Trust regions and restarts belong here. */
@FunctionalInterface
public interface SearchScope {
    /** Returns at least one search to make. The point with the best score among them is suggested. */
    List<SearchOptions> searches(TaskContext context);
}
