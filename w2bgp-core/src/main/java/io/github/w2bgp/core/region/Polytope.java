package io.github.w2bgp.core.region;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values that satisfy some rows within a box, in the user's units and without regard to levels. */
record Polytope(List<Row> rows, Box box) {
    static Polytope of(List<Constraint> constraints, SearchSpace space, Box box) {
        return new Polytope(
                constraints.stream()
                        .map(constraint -> Row.of(constraint, space))
                        .toList(),
                box);
    }

    /** Returns the rows, and then the bounds of each value as a row. */
    List<Row> walls() {
        List<Row> walls = new ArrayList<>(rows);
        for (int i = 0; i < box.low().length; i++) {
            walls.add(Row.bounds(i, box.low()[i], box.high()[i]));
        }
        return walls;
    }

    /** Returns the x that minimizes Σ ((xᵢ − targetᵢ) / scaleᵢ)², or nothing if the polytope is empty. */
    Optional<double[]> project(double[] target, double[] scales) {
        double[] clamped = box.clamp(target);
        Optional<Row> broken = firstBroken(clamped, clamped);
        if (broken.isEmpty()) {
            return Optional.of(clamped);
        }
        // What is nearest within one row is nearest within all, if it satisfies them; and it is found much faster.
        double[] guess = Pegging.project(broken.get(), box, target, scales);
        if (firstBroken(guess, target).isEmpty()) {
            return Optional.of(guess);
        }
        return new DualActiveSet(this, target, scales).solve();
    }

    private Optional<Row> firstBroken(double[] x, double[] origin) {
        for (Row row : rows) {
            double excess = row.excess(x);
            if (!(excess <= 0 || excess <= Math.max(row.error(x), row.error(origin)))) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }
}
