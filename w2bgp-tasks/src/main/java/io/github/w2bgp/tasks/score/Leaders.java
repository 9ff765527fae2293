package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.History;
import java.util.List;

/** The few best results, which a search looks near and a new result has to beat. */
public final class Leaders {
    private static final int COUNT = 5;

    private Leaders() {}

    /** Returns their points, best first. */
    public static List<double[]> of(Dataset results) {
        return results.best(COUNT).points();
    }

    /** Returns the options of a search near them that repeats none of the trials, unless results are noisy. */
    public static SearchOptions near(SearchOptions effort, History history, boolean noisy) {
        return effort.near(of(history.results())).excluding(noisy ? List.of() : history.points());
    }
}
