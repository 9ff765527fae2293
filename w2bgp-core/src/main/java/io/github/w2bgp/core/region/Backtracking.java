package io.github.w2bgp.core.region;

import com.google.common.collect.AbstractIterator;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Constraint.Relation;
import io.github.w2bgp.api.space.GeneralConstraint;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Lists the feasible points on the levels by backtracking with forward checking. Parents are assigned before their
 * children, and an inactive parameter is passed over, so each point comes once. Not thread-safe.
 */
final class Backtracking extends AbstractIterator<double[]> {
    private final SearchSpace space;
    private final List<Constraint> linear;
    private final List<GeneralConstraint> general;
    private final int[] order;
    // For each depth, the level to try next.
    private final long[] next;
    private final double[] unit;
    private final RandomGenerator random = new SplittableRandom(0);
    private int depth;
    private long steps;

    /**
     * Prepares a search that gives up after the given number of assignments.
     *
     * @param start gives the values of the continuous parameters, and of those that are not varied
     */
    Backtracking(ConstraintSet constraints, double[] start, IntPredicate varied, long steps) {
        space = constraints.space();
        linear = constraints.linear();
        general = constraints.general();
        this.steps = steps;
        Set<Integer> parentsFirst = new LinkedHashSet<>();
        space.parameters().forEach(parameter -> visit(parameter.name(), parentsFirst));
        order = parentsFirst.stream()
                .mapToInt(i -> i)
                .filter(i -> varied.test(i) && Levels.count(space, i) > 0)
                .toArray();
        depth = order.length == 0 ? -1 : 0;
        next = new long[order.length];
        unit = start.clone();
    }

    @Override
    protected double @Nullable [] computeNext() {
        while (depth >= 0 && steps-- > 0) {
            int i = order[depth];
            if (next[depth] == (space.active(unit)[i] ? Levels.count(space, i) : 1)) {
                next[depth--] = 0;
                continue;
            }
            unit[i] = Levels.at(space, i, next[depth]++);
            if (depth == order.length - 1) {
                Point point = space.decode(unit);
                if (linear.stream().allMatch(constraint -> constraint.holds(point))
                        && general.stream().allMatch(constraint -> constraint.holds(point))) {
                    return unit.clone();
                }
            } else if ((linear.isEmpty() && general.isEmpty()) || mayHold()) {
                depth++;
            }
        }
        return endOfData();
    }

    /** Returns false only if no values of the parameters that are not yet assigned can be feasible. */
    private boolean mayHold() {
        Map<String, Object> values = new LinkedHashMap<>(space.decode(unit).asMap());
        Set<String> assigned = new HashSet<>(values.keySet());
        for (int d = depth + 1; d < order.length; d++) {
            String name = space.parameters().get(order[d]).name();
            if (!space.fixed().containsKey(name)) {
                assigned.remove(name);
            }
            if (!space.conditions(name).isEmpty()) {
                // It may yet be inactive, and lift the constraints that name it.
                values.remove(name);
            }
        }
        Point point = Point.of(values);
        return linear.stream().allMatch(constraint -> mayHold(constraint, point, assigned))
                && general.stream()
                        .allMatch(constraint ->
                                constraint.linearize(point, assigned, random).isPresent());
    }

    private boolean mayHold(Constraint constraint, Point point, Set<String> assigned) {
        double least = -constraint.bound();
        double most = least;
        double size = Math.abs(least);
        for (Map.Entry<String, Double> term : constraint.coefficients().entrySet()) {
            String name = term.getKey();
            if (!point.has(name)) {
                return true;
            }
            NumericParameter parameter = (NumericParameter) space.parameters().get(space.indexOf(name));
            double from = term.getValue() * (assigned.contains(name) ? point.real(name) : parameter.low());
            double to = term.getValue() * (assigned.contains(name) ? point.real(name) : parameter.high());
            least += Math.min(from, to);
            most += Math.max(from, to);
            size += Math.abs(from) + Math.abs(to);
        }
        return (constraint.relation() == Relation.AT_LEAST || least <= 1e-9 * size)
                && (constraint.relation() == Relation.AT_MOST || most >= -1e-9 * size);
    }

    private void visit(String name, Set<Integer> visited) {
        if (!visited.contains(space.indexOf(name))) {
            space.conditions(name).forEach(condition -> visit(condition.parent(), visited));
            visited.add(space.indexOf(name));
        }
    }
}
