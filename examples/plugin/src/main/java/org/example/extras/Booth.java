package org.example.extras;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;

/** (x + 2y − 7)² + (2x + y − 5)², which is 0 at (1, 3). */
public final class Booth implements TestProblem {
    @Override
    public String name() {
        return "booth";
    }

    @Override
    public String description() {
        return "a slanted quadratic valley in two dimensions";
    }

    @Override
    public Problem create(int dimension) {
        if (dimension != 2) {
            throw new IllegalArgumentException("the dimension is " + dimension + "; allowed: 2");
        }
        return new Valley(SearchSpace.builder().real("x", -10, 10).real("y", -10, 10).build(), 0);
    }

    private record Valley(SearchSpace space, double minimum) implements Problem {
        @Override
        public double value(Point point, int source) {
            double x = point.real("x");
            double y = point.real("y");
            return Math.pow(x + 2 * y - 7, 2) + Math.pow(2 * x + y - 5, 2);
        }
    }
}
