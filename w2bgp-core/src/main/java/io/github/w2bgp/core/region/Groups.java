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

/** Splits a space into parts that can be searched apart. */
final class Groups {
    private Groups() {}

    /** Returns a space for each group of parameters that constraints link, and one for the other parameters, if any. */
    static List<SearchSpace> of(SearchSpace space) {
        Map<String, Integer> groupOf = new HashMap<>();
        for (int c = 0; c < space.constraints().size(); c++) {
            int group = c;
            Set<String> names = space.constraints().get(c).coefficients().keySet();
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
        for (Constraint constraint : space.constraints()) {
            builderOf
                    .apply(constraint.coefficients().keySet().iterator().next())
                    .constraint(constraint);
        }
        return builders.values().stream().map(SearchSpace.Builder::build).toList();
    }
}
