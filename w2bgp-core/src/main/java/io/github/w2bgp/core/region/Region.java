package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The points of the unit cube that may be suggested: on every parameter's grid, within every constraint, at the fixed
 * values, and {@linkplain SearchSpace#canonical canonical}. Thread-safe.
 */
public interface Region {
    /**
     * Returns the region of a space.
     *
     * @throws IllegalArgumentException naming the constraints at fault, if no point satisfies them all
     */
    static Region of(SearchSpace space) {
        if (space.candidates().isPresent()) {
            return new CandidatePool(space);
        }
        List<Constraint> everywhere = ConstraintSet.of(space).unconditional();
        Region linear = everywhere.isEmpty() ? new GridRegion(space) : ProductRegion.of(space, everywhere);
        return space.isConditional() || !space.generalConstraints().isEmpty() ? new RepairedRegion(linear) : linear;
    }

    /** Returns the space. */
    SearchSpace space();

    /** Returns points of the region, spread about uniformly. */
    List<double[]> sample(int count, RandomGenerator random);

    /**
     * Returns a point of the region near the given one (the same, if that is in it), or nothing if none is found. The
     * given point may lie outside the cube.
     */
    Optional<double[]> nearest(double[] point);

    /** Returns every point, lazily, or nothing if they are not finitely many. */
    Optional<Stream<double[]>> enumerate();
}
