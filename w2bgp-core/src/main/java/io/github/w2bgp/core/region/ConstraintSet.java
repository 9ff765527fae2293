package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.GeneralConstraint;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.BitSet;
import java.util.List;

/** A space's constraints or, in the search for those that clash, some of them. */
record ConstraintSet(SearchSpace space, List<Constraint> linear, List<GeneralConstraint> general) {
    static ConstraintSet of(SearchSpace space) {
        return new ConstraintSet(space, space.constraints(), space.generalConstraints());
    }

    /** Returns the linear constraints that apply everywhere. */
    List<Constraint> unconditional() {
        return linear.stream().filter(constraint -> !isConditional(constraint)).toList();
    }

    /** Returns the linear constraints that name a parameter with a condition. */
    List<Constraint> conditional() {
        return linear.stream().filter(this::isConditional).toList();
    }

    boolean hasPredicate() {
        return general.stream().anyMatch(GeneralConstraint::isPredicate);
    }

    /** Returns the coordinates on which feasibility depends: those in constraints, and the parents of those. */
    BitSet involved() {
        BitSet involved = new BitSet();
        linear.forEach(constraint -> constraint.coefficients().keySet().forEach(name -> involve(name, involved)));
        for (GeneralConstraint constraint : general) {
            constraint.names().forEach(name -> involve(name, involved));
            involved.set(0, constraint.isPredicate() ? space.dimension() : 0);
        }
        return involved;
    }

    private void involve(String name, BitSet involved) {
        if (!involved.get(space.indexOf(name))) {
            involved.set(space.indexOf(name));
            space.conditions(name).forEach(condition -> involve(condition.parent(), involved));
        }
    }

    private boolean isConditional(Constraint constraint) {
        return constraint.coefficients().keySet().stream()
                .anyMatch(name -> !space.conditions(name).isEmpty());
    }
}
