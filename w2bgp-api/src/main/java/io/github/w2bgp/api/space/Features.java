package io.github.w2bgp.api.space;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names what a space uses beyond parameters and linear constraints, in the words of a study file. */
final class Features {
    private Features() {}

    static List<String> of(SearchSpace space) {
        List<String> names = space.parameters().stream().map(Parameter::name).toList();
        Map<String, Boolean> used = new LinkedHashMap<>();
        used.put("when", space.isConditional());
        used.put("nonlinear constraints", !space.generalConstraints().isEmpty());
        used.put("fixed", !space.fixed().isEmpty());
        used.put("per: batch", !space.perBatch().isEmpty());
        used.put("retired", names.stream().anyMatch(name -> !space.retired(name).isEmpty()));
        used.put("before", !space.before().isEmpty());
        used.put("first", !space.first().isEmpty());
        used.put("candidates", space.candidates().isPresent());
        used.put("boolean", names.stream().anyMatch(space::isBoolean));
        used.values().removeIf(inUse -> !inUse);
        return List.copyOf(used.keySet());
    }
}
