package io.github.w2bgp.api.search;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** The service that maximizes a score over the allowed, feasible points of the space. Thread-safe. */
@FunctionalInterface
public interface Search {
    /** Returns the best point found, or nothing if every point of the space is excluded. */
    Optional<double[]> maximize(Score score, SearchOptions options, RandomGenerator random);

    /**
     * Returns whether the search heeds the space's conditions, general constraints and candidates. By default not, and a
     * space with any is refused. Fixed values reach every search as a box without width in their coordinates.
     */
    default boolean handlesAnySpace() {
        return false;
    }
}
