package io.github.w2bgp.api.space;

import java.util.stream.Stream;

/** What can be said against held values without a search: that they are inactive, infeasible or no candidate's. */
final class HeldValues {
    private HeldValues() {}

    /** Checks values that the space already has as fixed ones. */
    static void check(SearchSpace space, Point held) {
        held.asMap().keySet().forEach(name -> checkActive(space, name));
        Stream.concat(
                        space.constraints().stream().filter(constraint -> !constraint.holds(held)),
                        space.generalConstraints().stream()
                                .filter(constraint -> !constraint.isPredicate() && !constraint.holds(held)))
                .findFirst()
                .ifPresent(broken -> {
                    throw new IllegalArgumentException(
                            held + " breaks the constraint \"" + broken + "\"; change one of the two");
                });
        if (space.candidates().isPresent()
                && space.allowedCandidates().findAny().isEmpty()) {
            Candidates rows = space.candidates().get();
            throw new IllegalArgumentException(
                    rows.size() == 0
                            ? "there are no candidates; give at least one row"
                            : "none of the " + rows + " is within the bounds and constraints"
                                    + (space.fixed().isEmpty() ? "" : " and has " + Point.of(space.fixed()))
                                    + "; add such a row, or allow more");
        }
    }

    static void checkFirst(SearchSpace space) {
        for (int i = 0; i < space.first().size(); i++) {
            try {
                space.holding(space.first().get(i)).fixed().forEach((name, value) -> {
                    if (!value.equals(space.fixed().getOrDefault(name, value))) {
                        throw Checks.invalid(
                                name,
                                "the value is " + Point.format(value) + ", and it is fixed at another; leave it out");
                    }
                });
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("first point " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }

    private static void checkActive(SearchSpace space, String name) {
        for (Condition condition : space.inherited(name)) {
            Object parent = space.fixed().get(condition.parent());
            if (parent != null && !condition.accepts(parent)) {
                throw Checks.invalid(
                        name,
                        "it is inactive while " + condition.parent() + " is " + Point.format(parent)
                                + "; leave it out, or make " + condition);
            }
        }
    }
}
