package io.github.w2bgp.study.definition;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.study.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The rules for editing a space: every stored point keeps its place, or the edit is refused with the key that mends it. */
record Edits(SearchSpace space) {
    Point adopt(Point stored) {
        if (fitsAsItIs(stored.asMap())) {
            return stored;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        stored.asMap().forEach((name, value) -> values.put(name, retyped(parameter(name, stored), value)));
        Point point = Point.of(values);
        for (Parameter parameter : space.parameters()) {
            if (space.isActive(parameter.name(), point)) {
                check(parameter, point);
            }
        }
        return space.normalize(point);
    }

    Point values(Map<String, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            int index = space.indexOf(name);
            if (index < 0) {
                throw new IllegalArgumentException(
                        "there is no parameter " + Words.quote(name) + "; " + Words.remedy(name, names()));
            }
            if (!(value instanceof Number
                    || value instanceof CharSequence
                    || value instanceof Boolean
                    || value instanceof Enum)) {
                throw new IllegalArgumentException(
                        "parameter " + Words.quote(name) + ": the value must be a number, text, true or false");
            }
            Object typed = retyped(
                    space.parameters().get(index),
                    value instanceof Number number ? (Object) number.doubleValue() : value.toString());
            space.encode(index, typed);
            values.put(name, typed);
        });
        return Point.of(values);
    }

    /** The usual case, which every trial of a large study passes through whenever it is opened. */
    private boolean fitsAsItIs(Map<String, Object> values) {
        boolean fits = !space.isConditional() && values.size() == space.dimension();
        for (Parameter parameter : space.parameters()) {
            Object value = values.get(parameter.name());
            fits &= parameter instanceof NumericParameter numeric
                    ? value instanceof Double number && Double.isFinite(number) && (number > 0 || !numeric.log())
                    : value instanceof String && parameter.contains(value);
        }
        return fits;
    }

    private List<String> names() {
        return space.parameters().stream().map(Parameter::name).toList();
    }

    private Parameter parameter(String name, Point stored) {
        if (space.indexOf(name) < 0) {
            throw new IllegalArgumentException("it has a value for " + Words.quote(name)
                    + ", and the study's parameters are "
                    + Words.list(names())
                    + "; keep the parameter under that name, and to stop varying it add fixed: " + stored.text(name));
        }
        return space.parameters().get(space.indexOf(name));
    }

    /** Lets listed numbers become choices and back, and the choices True and False a boolean. */
    private Object retyped(Parameter parameter, Object value) {
        if (parameter instanceof NumericParameter && value instanceof String text) {
            OptionalDouble number = Numbers.parse(text);
            return number.isPresent() ? (Object) number.getAsDouble() : value;
        }
        if (parameter instanceof ChoiceParameter && !(value instanceof String && parameter.contains(value))) {
            return space.choices(parameter.name()).stream()
                    .filter(choice -> value instanceof Double number
                            ? Numbers.parse(choice).equals(OptionalDouble.of(number))
                            : space.isBoolean(parameter.name()) && choice.equalsIgnoreCase(value.toString()))
                    .<Object>map(choice -> choice)
                    .findFirst()
                    .orElse(value);
        }
        return value;
    }

    private void check(Parameter parameter, Point point) {
        String name = parameter.name();
        if (!point.has(name)) {
            if (!space.before().containsKey(name)) {
                throw new IllegalArgumentException("it has no value for " + Words.quote(name)
                        + "; if the parameter is new, say what earlier trials had with its key 'before'");
            }
            return;
        }
        try {
            space.encode(space.indexOf(name), point.get(name));
        } catch (IllegalArgumentException noPlace) {
            throw new IllegalArgumentException(noPlace.getMessage() + remedy(parameter, point), noPlace);
        }
    }

    private String remedy(Parameter parameter, Point point) {
        String name = parameter.name();
        if (parameter instanceof ChoiceParameter && !space.isBoolean(name)) {
            return "; to keep the results of a choice that is no longer suggested, add retired: [" + point.text(name)
                    + "]";
        }
        return parameter instanceof NumericParameter numeric && numeric.log() && point.get(name) instanceof Double
                ? "; to keep such a result, set log: false"
                : "; to keep such a result, list the value under 'choices' or 'retired'";
    }
}
