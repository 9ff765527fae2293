package io.github.w2bgp.api.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The acyclic graph of a space's conditions, which says which parameters are active. Immutable. */
final class Hierarchy {
    private final List<Declaration> declarations;
    private final Map<String, Integer> indices = new HashMap<>();
    // Parents before their children.
    private final int[] order;
    private final Map<Integer, Set<Condition>> inherited = new LinkedHashMap<>();

    /** Refuses conditions that are cyclic or that can never hold. */
    Hierarchy(List<Declaration> declarations) {
        this.declarations = declarations;
        declarations.forEach(declaration -> indices.put(declaration.name(), indices.size()));
        for (int i = 0; i < declarations.size(); i++) {
            visit(i, new ArrayList<>());
        }
        order = inherited.keySet().stream().mapToInt(i -> i).toArray();
    }

    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    /** Returns a parameter's conditions with those of its ancestors. */
    Set<Condition> inherited(int index) {
        return inherited.getOrDefault(index, Set.of());
    }

    /** Returns each parameter's value, or null where it is inactive. Only active parameters' values are asked for. */
    @Nullable
    Object[] activeValues(IntFunction<@Nullable Object> valueOf) {
        @Nullable Object[] values = new Object[declarations.size()];
        for (int i : order) {
            boolean active = true;
            for (Condition condition : declarations.get(i).conditions()) {
                active &= condition.accepts(values[indexOf(condition.parent())]);
            }
            values[i] = active ? valueOf.apply(i) : null;
        }
        return values;
    }

    private void visit(int index, List<String> path) {
        if (inherited.containsKey(index)) {
            return;
        }
        String name = declarations.get(index).name();
        if (path.contains(name)) {
            throw Checks.invalid(
                    name,
                    "the conditions form a cycle, "
                            + String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name
                            + "; remove one of them");
        }
        path.add(name);
        Set<Condition> all = new LinkedHashSet<>();
        for (Condition condition : declarations.get(index).conditions()) {
            int parent = indexOf(condition.parent());
            if (parent < 0) {
                throw Checks.invalid(
                        name, "its condition names '" + condition.parent() + "', which is no parameter; declare it");
            }
            visit(parent, path);
            checkValues(name, condition, declarations.get(parent));
            all.addAll(inherited(parent));
            all.add(condition);
        }
        path.remove(path.size() - 1);
        all.stream().collect(Collectors.groupingBy(Condition::parent)).values().forEach(on -> checkPossible(name, on));
        inherited.put(index, all);
    }

    private static void checkValues(String name, Condition condition, Declaration parent) {
        if (parent.withRetired() instanceof ChoiceParameter choice) {
            if (condition.values().isEmpty() || !condition.values().stream().allMatch(choice::contains)) {
                throw Checks.invalid(
                        name,
                        "its condition " + condition + " asks for what is no choice; list some of: "
                                + String.join(", ", choice.choices()));
            }
        } else if (!condition.values().stream().allMatch(Double.class::isInstance)) {
            throw Checks.invalid(name, "its condition " + condition + " compares a number with text; give numbers");
        } else if (parent.parameter() instanceof RealParameter
                && (!condition.values().isEmpty() || condition.min() == condition.max())) {
            throw Checks.invalid(
                    name,
                    "its condition " + condition + " asks for single values of a continuous range, which are never"
                            + " met; give a range with min and max");
        }
    }

    /** Checks that some value of one parent meets all the conditions on it. */
    private void checkPossible(String name, List<Condition> conditions) {
        Parameter parent = declarations.get(indexOf(conditions.get(0).parent())).withRetired();
        if (witnesses(parent, conditions)
                .noneMatch(value -> parent.contains(value)
                        && conditions.stream().allMatch(condition -> condition.accepts(value)))) {
            throw Checks.invalid(
                    name,
                    "it can never be active, since no value of '" + parent.name() + "' meets "
                            + conditions.stream().map(Condition::toString).collect(Collectors.joining(" and also "))
                            + "; change the condition, or allow such a value");
        }
    }

    /** Returns values among which is one that meets the conditions, if any does. */
    private static Stream<?> witnesses(Parameter parent, List<Condition> conditions) {
        if (parent instanceof ChoiceParameter choice) {
            return choice.choices().stream();
        }
        if (parent instanceof ListedParameter listed) {
            return listed.values().stream();
        }
        double from =
                conditions.stream().mapToDouble(Condition::min).reduce(((NumericParameter) parent).low(), Math::max);
        Stream<Double> lowest = Stream.of(from);
        if (parent instanceof SteppedParameter stepped) {
            long level = (long) Math.min((from - stepped.low()) / stepped.step(), 1e15);
            lowest = Stream.of(stepped.value(level), stepped.value(level + 1));
        }
        return Stream.concat(lowest, conditions.stream().flatMap(condition -> condition.values().stream()));
    }
}
