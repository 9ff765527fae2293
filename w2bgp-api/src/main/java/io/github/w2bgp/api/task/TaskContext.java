package io.github.w2bgp.api.task;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Everything that a {@link Task} may use for one call: the study's facts, its plugins and the core's services. The core
 * implements it; a method that a later release adds will have a default.
 */
public interface TaskContext {
    /** Returns the space, whose parameters are the coordinates of the unit cube. */
    SearchSpace space();

    /** Returns the sources; the first is the ground truth. */
    List<Source> sources();

    /** Returns whether results are noisy, so that repeating a point is allowed and useful. */
    boolean noisy();

    /** Returns the family of defaults that the user chose. */
    Profile profile();

    /** Returns the configured plugins. */
    Recipe recipe();

    /** Returns the trials so far. */
    History history();

    /** Returns how many trials are wanted now, at least 1. */
    int count();

    /** Returns models from outside, such as other parties' or the user's own, on the scale of the history's values. */
    List<Member> peers();

    /**
     * Returns the results of earlier studies by name, smaller for better, each on its own scale. A parameter that an
     * earlier study lacks has the same coordinate in all its points.
     */
    Map<String, Dataset> earlier();

    /**
     * Returns a maximin Latin hypercube of n₀ = max(d + 1, min(2d, 10)) feasible points, which depends on the seed, the
     * space and the index alone.
     */
    List<double[]> design(int index);

    /** Returns the members weighted by the recipe's schema on behalf of member {@code self}, and joined by its combiner. */
    Ensemble ensemble(List<Member> members, int self);

    /** Returns the service that fits Gaussian processes. */
    Fitter fitter();

    /** Returns the service that maximizes a score. */
    Search search();

    /** Returns this call's randomness, which depends on the seed and the number of trials alone. Not thread-safe. */
    RandomGenerator random();

    /**
     * Applies a function to each item, on several threads if the optimizer has them, and returns the results in order.
     * The function must not use {@link #random()}.
     */
    <T, R> List<R> parallel(List<T> items, Function<T, R> function);
}
