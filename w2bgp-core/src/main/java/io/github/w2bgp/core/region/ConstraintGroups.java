package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Splits a space into the connected components of its constraint graph, which can be searched apart. */
final class ConstraintGroups {
    private ConstraintGroups() {}

    /** Returns a flat space for each group of parameters that the constraints link, and one for the others, if any. */
    static List<SearchSpace> of(SearchSpace space, List<Constraint> constraints) {
        Map<String, Integer> groupOf = new HashMap<>();
        for (int c = 0; c < constraints.size(); c++) {
            int group = c;
            Set<String> names = constraints.get(c).coefficients().keySet();
            Set<Integer> joined = names.stream()
                    .map(name -> groupOf.getOrDefault(name, group))
                    .collect(Collectors.toSet());
            groupOf.replaceAll((name, old) -> joined.contains(old) ? group : old);
            names.forEach(name -> groupOf.put(name, group));
        }
        Map<Integer, SearchSpace.Builder> builders = new LinkedHashMap<>();
        Function<String, SearchSpace.Builder> builderOf =
                name -> builders.computeIfAbsent(groupOf.getOrDefault(name, -1), group -> SearchSpace.builder());
        for (Parameter parameter : space.parameters()) {
            builderOf.apply(parameter.name()).add(parameter);
        }
        space.fixed().forEach((name, value) -> builderOf.apply(name).fixed(name, value));
        for (Constraint constraint : constraints) {
            builderOf
                    .apply(constraint.coefficients().keySet().iterator().next())
                    .constraint(constraint);
        }
        return builders.values().stream().map(SearchSpace.Builder::build).toList();
    }
}
