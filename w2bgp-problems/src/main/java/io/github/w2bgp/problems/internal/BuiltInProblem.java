package io.github.w2bgp.problems.internal;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.SearchSpace;

/** A test problem that is defined for a range of dimensions. */
abstract class BuiltInProblem implements TestProblem {
    static final int ANY = SearchSpace.MAX_PARAMETERS;

    private final String name;
    private final String description;
    private final int fewest;
    private final int most;

    BuiltInProblem(String name, String description, int fewest, int most) {
        this.name = name;
        this.description = description;
        this.fewest = fewest;
        this.most = most;
    }

    abstract Problem define(int dimension);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final int defaultDimension() {
        return Math.min(most, Math.max(fewest, 2));
    }

    @Override
    public final Problem create(int dimension) {
        if (dimension < fewest || dimension > most) {
            throw new IllegalArgumentException("problem '" + name + "': the dimension is " + dimension + "; allowed: "
                    + (fewest == most ? fewest : fewest + " to " + most));
        }
        return define(dimension);
    }
}
