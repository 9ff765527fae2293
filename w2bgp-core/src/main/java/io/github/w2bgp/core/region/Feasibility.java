package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds a first point that satisfies the constraints of a space of numeric parameters, or says why there is none. */
record Feasibility(SearchSpace space, Axes axes) {
    private static final int BOXES = 200_000;

    /** Returns values in the user's units. */
    double[] firstPoint() {
        List<Constraint> all = space.constraints();
        if (!fitsBounds(all)) {
            throw contradiction(
                    irreducible(subset -> !fitsBounds(subset)), "within the parameters' bounds", "widen the bounds");
        }
        Branching.Outcome outcome = search(all, BOXES);
        if (outcome.impossible()) {
            throw contradiction(
                    irreducible(subset -> search(subset, BOXES / all.size()).impossible()),
                    "on the parameters' integers, steps and listed values",
                    "use finer steps");
        }
        return outcome.point().orElseThrow(this::notFound);
    }

    IllegalArgumentException notFound() {
        return new IllegalArgumentException("the search for a point that satisfies " + quoted(space.constraints())
                + " gave up; loosen an equality into a range, or make one of its parameters continuous");
    }

    private boolean fitsBounds(List<Constraint> constraints) {
        return polytope(constraints).project(centre(), axes.widths()).isPresent();
    }

    private Branching.Outcome search(List<Constraint> constraints, int boxes) {
        return new Branching(polytope(constraints), axes).search(centre(), axes.widths(), boxes);
    }

    /** Drops each constraint without which the rest are still contradictory. */
    private List<Constraint> irreducible(Predicate<List<Constraint>> contradictory) {
        List<Constraint> needed = space.constraints();
        for (int c = needed.size() - 1; c >= 0; c--) {
            List<Constraint> rest = new ArrayList<>(needed);
            rest.remove(c);
            if (contradictory.test(rest)) {
                needed = rest;
            }
        }
        return needed;
    }

    private Polytope polytope(List<Constraint> constraints) {
        return Polytope.of(constraints, space, axes.bounds());
    }

    private double[] centre() {
        double[] middle = new double[space.dimension()];
        Arrays.fill(middle, 0.5);
        return axes.interpolate(middle);
    }

    private static IllegalArgumentException contradiction(List<Constraint> constraints, String where, String remedy) {
        return new IllegalArgumentException(
                constraints.size() == 1
                        ? "constraint " + quoted(constraints) + " cannot hold " + where + "; change it, or " + remedy
                        : "constraints " + quoted(constraints) + " contradict each other " + where
                                + "; change or remove one, or " + remedy);
    }

    private static String quoted(List<Constraint> constraints) {
        return constraints.stream().map(constraint -> "\"" + constraint + "\"").collect(Collectors.joining(" and "));
    }
}
