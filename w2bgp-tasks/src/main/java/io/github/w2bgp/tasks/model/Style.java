package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.TaskContext;
import java.util.function.Function;

/** How a profile transforms results, fits and searches. */
public record Style(Function<Dataset, Warp> warp, FitOptions fit, SearchOptions search) {
    /** Returns the style that the context asks for. */
    public static Style of(TaskContext context) {
        return switch (context.profile()) {
            case PAPER ->
                new Style(
                        data -> Warp.NONE,
                        FitOptions.LIKELIHOOD.withNoise(context.noisy()),
                        SearchOptions.SINGLE_START);
            case DEFAULT ->
                new Style(
                        Warp::of,
                        FitOptions.PRIORS
                                .withNoise(context.noisy())
                                .withTransform(data -> Warp.of(data).apply(data)),
                        SearchOptions.SCREENED);
        };
    }
}
