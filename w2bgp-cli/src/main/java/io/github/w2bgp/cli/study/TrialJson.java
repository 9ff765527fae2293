package io.github.w2bgp.cli.study;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The members of a trial's JSON objects. */
final class TrialJson {
    private TrialJson() {}

    /** Returns what is needed to run a trial. */
    static Map<String, Object> request(Definition definition, Trial trial) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("trial", trial.id());
        fields.put("parameters", parameters(definition, trial));
        fields.put("source", Optional.of(definition.sourceOf(trial)).filter(name -> !name.isEmpty()));
        return fields;
    }

    /** Returns what a trial on the ground truth gave. */
    static Map<String, Object> result(Definition definition, Trial trial) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("trial", trial.id());
        fields.put("value", trial.value().orElseThrow());
        fields.put("parameters", parameters(definition, trial));
        return fields;
    }

    /** Returns all that is known of a trial. */
    static Map<String, Object> whole(Definition definition, Trial trial) {
        Map<String, Object> fields = request(definition, trial);
        fields.put("state", trial.state());
        fields.put("value", trial.value().stream().boxed().findFirst());
        fields.put("reason", Optional.of(trial.reason()).filter(reason -> !reason.isEmpty()));
        return fields;
    }

    private static Map<String, Object> parameters(Definition definition, Trial trial) {
        Map<String, Object> values = new LinkedHashMap<>();
        definition
                .parameterNames()
                .forEach(name -> values.put(name, trial.point().get(name)));
        return values;
    }
}
