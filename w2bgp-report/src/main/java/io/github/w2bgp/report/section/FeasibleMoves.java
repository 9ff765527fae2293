package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Changes some values of a point without leaving the constraints or the conditions.
 *
 * @param standby the value that each parameter takes when a move makes it active
 */
record FeasibleMoves(SearchSpace space, Map<String, Object> standby) {
    /** Returns moves that wake a parameter at its value in the first of the points that has one, or else mid-range. */
    static FeasibleMoves among(SearchSpace space, List<Point> points) {
        Map<String, Object> standby = new HashMap<>();
        points.forEach(point -> point.asMap().forEach(standby::putIfAbsent));
        space.parameters().forEach(parameter -> standby.putIfAbsent(parameter.name(), parameter.decode(0.5)));
        return new FeasibleMoves(space, standby);
    }

    /**
     * Returns the point with the given values, or nothing if one of them is then inactive, or a constraint on a parameter
     * that moved is broken. The other parameters of an equality make up the difference, each in proportion to the room it
     * has; so when one part of a mixture grows, the rest keep their ratios.
     */
    Optional<Point> apply(Point origin, Map<String, Object> values) {
        Set<String> held = new HashSet<>(values.keySet());
        held.addAll(space.fixed().keySet());
        return apply(origin, values, held).or(() -> {
            // A limit on the number of ingredients may still hold if those that are left out stay out.
            origin.asMap().keySet().stream()
                    .filter(name -> origin.get(name).equals(0.0))
                    .forEach(held::add);
            return space.generalConstraints().isEmpty() ? Optional.empty() : apply(origin, values, held);
        });
    }

    private Optional<Point> apply(Point origin, Map<String, Object> values, Set<String> held) {
        Map<String, Object> settings = new LinkedHashMap<>(standby);
        settings.putAll(origin.asMap());
        settings.putAll(values);
        Set<String> moved = new HashSet<>(values.keySet());
        for (Constraint constraint : space.constraints()) {
            if (constraint.relation() == Constraint.Relation.EQUAL
                    && names(constraint.coefficients().keySet(), moved)) {
                Map<String, Double> balanced = balance(constraint, space.normalize(Point.of(settings)), held);
                settings.putAll(balanced);
                moved.addAll(balanced.keySet());
            }
        }
        Point point = space.normalize(Point.of(settings));
        moved.addAll(point.asMap().keySet().stream()
                .filter(name -> !origin.has(name))
                .collect(Collectors.toSet()));
        return Optional.of(point)
                .filter(result -> values.keySet().stream().allMatch(result::has) && holds(result, moved));
    }

    /** A constraint on parameters that stayed is passed over: an imported origin may itself break one. */
    private boolean holds(Point point, Set<String> moved) {
        return space.constraints().stream()
                        .allMatch(linear -> !names(linear.coefficients().keySet(), moved) || linear.holds(point))
                && space.generalConstraints().stream()
                        .allMatch(general ->
                                !(general.isPredicate() || names(general.names(), moved)) || general.holds(point));
    }

    private static boolean names(Collection<String> named, Set<String> moved) {
        return !Collections.disjoint(named, moved);
    }

    /** Returns values for the parameters that are not held which bring an equality as near to holding as their bounds allow. */
    private Map<String, Double> balance(Constraint equality, Point point, Set<String> held) {
        if (!equality.coefficients().keySet().stream().allMatch(point::has)) {
            return Map.of();
        }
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
