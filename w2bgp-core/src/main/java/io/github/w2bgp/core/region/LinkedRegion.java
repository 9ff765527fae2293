package io.github.w2bgp.core.region;

import com.google.common.collect.Streams;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The region of numeric parameters that constraints link with each other. */
final class LinkedRegion implements Region {
    // Under several constraints, the cost of a projection grows with the cube of this.
    private static final int MAX_PARAMETERS = 200;
    private static final double MAX_SIZE = 1e300;
    // As in Constraint.holds.
    private static final double TOLERANCE = 1e-9;

    private final SearchSpace space;
    private final Axes axes;
    private final Polytope polytope;
    private final Branching branching;
    private final Polish polish;
    private final Walk walk;
    private final double[] fallback;

    LinkedRegion(SearchSpace space) {
        this.space = space;
        axes = new Axes(space);
        polytope = Polytope.of(space.constraints(), space, axes.bounds());
        checkLimits();
        Feasibility feasibility = new Feasibility(space, axes);
        double[] first = feasibility.firstPoint();
        branching = new Branching(polytope, axes);
        polish = new Polish(polytope, axes);
        walk = new Walk(polytope, axes, first);
        fallback = nearest(axes.encode(first)).orElseThrow(feasibility::notFound);
    }

    @Override
    public SearchSpace space() {
        return space;
    }

    @Override
    public List<double[]> sample(int count, RandomGenerator random) {
        return walk.sample(count, random).stream()
                .map(x -> nearest(axes.encode(x)).orElseGet(fallback::clone))
                .toList();
    }

    // Each stage returns its own results unchanged, so the whole is idempotent.
    @Override
    public Optional<double[]> nearest(double[] point) {
        return enter(point).map(polish::apply).filter(unit -> holds(axes.decode(unit)));
    }

    @Override
    public Optional<Stream<double[]>> enumerate() {
        return axes.discrete()
                ? Optional.of(
                        Streams.stream(branching.points()).filter(this::holds).map(axes::encode))
                : Optional.empty();
    }

    /** Returns coordinates that satisfy the constraints but for the last digits. */
    private Optional<double[]> enter(double[] point) {
        Optional<double[]> snapped = Optional.of(axes.snap(point)).filter(this::nearlyHolds);
        // A long way down a log scale loses digits, which a second, short way recovers.
        return snapped.or(() -> project(point)
                .flatMap(unit ->
                        nearlyHolds(unit) ? Optional.of(unit) : project(unit).filter(this::nearlyHolds)));
    }

    private Optional<double[]> project(double[] point) {
        double[] target = axes.interpolate(point);
        int boxes = 200 + 10 * target.length;
        return branching.search(target, axes.scales(target), boxes).point().map(axes::encode);
    }

    private boolean nearlyHolds(double[] unit) {
        double[] x = axes.decode(unit);
        return polytope.rows().stream().allMatch(row -> row.excess(x) <= axes.blur(row, x));
    }

    private boolean holds(double[] x) {
        return polytope.rows().stream()
                .allMatch(row -> row.excess(x) <= Math.min(axes.blur(row, x), TOLERANCE * row.size(x)));
    }

    private void checkLimits() {
        if (space.dimension() > MAX_PARAMETERS && space.constraints().size() > 1) {
            throw new IllegalArgumentException(space.constraints().size() + " constraints link " + space.dimension()
                    + " parameters with each other; several constraints may link at most " + MAX_PARAMETERS);
        }
        for (int r = 0; r < polytope.rows().size(); r++) {
            Row row = polytope.rows().get(r);
            double size =
                    row.size(polytope.box().low()) + row.size(polytope.box().high());
            if (size > MAX_SIZE) {
                throw new IllegalArgumentException(
                        "constraint \"" + space.constraints().get(r) + "\": its terms reach " + Numbers.format(size)
                                + "; use units that keep them below " + Numbers.format(MAX_SIZE));
            }
        }
    }
}
