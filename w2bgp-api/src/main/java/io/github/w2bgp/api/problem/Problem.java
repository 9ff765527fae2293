package io.github.w2bgp.api.problem;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** An objective to minimize, with its space and its least value. Immutable and thread-safe. */
public interface Problem {
    /** Returns the space. */
    SearchSpace space();

    /** Returns the least value of the ground truth within any limits, without noise. Optimizers never see it. */
    double minimum();

    /** Returns the value of a source at a point, without noise. Source 0 is the ground truth. */
    double value(Point point, int source);

    /** Returns the sources; by default the ground truth alone. */
    default List<Source> sources() {
        return List.of(Source.DEFAULT);
    }

    /** Returns whether {@link #evaluate} adds noise; by default no. */
    default boolean noisy() {
        return false;
    }

    /** Returns what one evaluation gives, noise included; by default the {@link #value}. */
    default double evaluate(Point point, int source, RandomGenerator random) {
        return value(point, source);
    }

    /** Returns the outcomes beside the minimized {@link #value}, which is called {@code value}; by default none. */
    default List<Outcome> outcomes() {
        return List.of();
    }

    /** Returns each of the {@link #outcomes()} of a source at a point, by name. */
    default Map<String, Double> measure(Point point, int source) {
        return Map.of();
    }
}
