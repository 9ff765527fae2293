package io.github.w2bgp.api.search;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** The service that maximizes a score over the allowed, feasible points of the space. Thread-safe. */
@FunctionalInterface
public interface Search {
    /** Returns the best point found, or nothing if every point of the space is excluded. */
    Optional<double[]> maximize(Score score, SearchOptions options, RandomGenerator random);

    /** Returns whether the search heeds conditions, general constraints and candidates; if not, a space with any is refused. */
    default boolean handlesAnySpace() {
        return false;
    }
}
