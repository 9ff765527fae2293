package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Changes some values of a point without leaving the constraints. */
record FeasibleMoves(SearchSpace space) {
    /**
     * Returns the point with the given values, or nothing if that breaks a constraint on a parameter that moved. The other
     * parameters of an equality make up the difference, each in proportion to the room it has; so when one part of a
     * mixture grows, the rest keep their ratios.
     */
    Optional<Point> apply(Point origin, Map<String, Object> values) {
        Map<String, Object> point = new LinkedHashMap<>(origin.asMap());
        point.putAll(values);
        Set<String> moved = new HashSet<>(values.keySet());
        for (Constraint constraint : space.constraints()) {
            if (constraint.relation() == Constraint.Relation.EQUAL && binds(constraint, moved)) {
                Map<String, Double> balanced = balance(constraint, Point.of(point), values.keySet());
                point.putAll(balanced);
                moved.addAll(balanced.keySet());
            }
        }
        return Optional.of(Point.of(point))
                .filter(result -> space.constraints().stream()
                        .allMatch(constraint -> !binds(constraint, moved) || constraint.holds(result)));
    }

    private static boolean binds(Constraint constraint, Set<String> names) {
        return !Collections.disjoint(constraint.coefficients().keySet(), names);
    }

    /** Returns values for the parameters that are not held which bring an equality as near to holding as their bounds allow. */
    private Map<String, Double> balance(Constraint equality, Point point, Set<String> held) {
        double missing = equality.bound()
                - equality.coefficients().entrySet().stream()
                        .mapToDouble(term -> term.getValue() * point.real(term.getKey()))
                        .sum();
        Map<String, Double> ends = new HashMap<>();
        double room = 0;
        for (Parameter parameter : space.parameters()) {
            double coefficient = equality.coefficients().getOrDefault(parameter.name(), 0.0);
            if (coefficient != 0 && !held.contains(parameter.name()) && parameter instanceof NumericParameter numeric) {
                double end = coefficient * missing > 0 ? numeric.high() : numeric.low();
                ends.put(parameter.name(), end);
                room += coefficient * (end - point.real(parameter.name()));
            }
        }
        double used = room == 0 ? 0 : Math.max(0, Math.min(1, missing / room));
        ends.replaceAll((name, end) -> (1 - used) * point.real(name) + used * end);
        return ends;
    }
}
