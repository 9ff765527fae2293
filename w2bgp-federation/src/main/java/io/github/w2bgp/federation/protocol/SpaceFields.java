package io.github.w2bgp.federation.protocol;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SteppedParameter;
import java.util.HashMap;
import java.util.Map;

/** Parameters and constraints as the protocol states them. */
final class SpaceFields {
    private SpaceFields() {}

    static Fields of(Parameter parameter) {
        Map<String, Object> fields = new HashMap<>(Map.of("name", parameter.name()));
        if (parameter instanceof ChoiceParameter choice) {
            fields.put("choices", choice.choices());
        } else if (parameter instanceof ListedParameter listed) {
            fields.put("values", listed.values());
        } else if (parameter instanceof NumericParameter range) {
            fields.putAll(Map.of("low", range.low(), "high", range.high(), "log", range.log()));
        }
        if (parameter instanceof SteppedParameter stepped) {
            fields.put("step", stepped.step());
        }
        return new Fields(fields);
    }

    static Fields of(Constraint constraint) {
        return new Fields(Map.of(
                "coefficients", constraint.coefficients(),
                "relation", WireText.of(constraint.relation()),
                "bound", constraint.bound()));
    }
}
