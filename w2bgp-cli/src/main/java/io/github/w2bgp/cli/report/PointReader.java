package io.github.w2bgp.cli.report;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.text.Cells;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the points that a user gives. Each comes back with the active parameters, in the study's order. */
record PointReader(Definition definition) {
    /** Reads one point from {@code NAME=VALUE} settings, and takes the values that they lack from another, if any. */
    Point typed(List<String> settings, Optional<Point> base) {
        List<Parameter> parameters = definition.space().parameters();
        List<String> names = definition.parameterNames();
        Map<String, Object> values = new HashMap<>();
        for (String setting : settings) {
            // A name or a choice may itself have an equals sign.
            Parameter parameter = parameters.stream()
                    .filter(candidate -> setting.startsWith(candidate.name() + "="))
                    .max(Comparator.comparingInt(candidate -> candidate.name().length()))
                    .orElseThrow(() -> unknown(setting, names));
            if (values.put(
                            parameter.name(),
                            value(parameter, setting.substring(parameter.name().length() + 1)))
                    != null) {
                throw new IllegalArgumentException(
                        Words.quote(parameter.name()) + " is given twice; for several points use --points FILE");
            }
        }
        Map<String, Object> given = new HashMap<>(definition.values(values).asMap());
        base.ifPresent(point -> point.asMap().forEach(given::putIfAbsent));
        SearchSpace space = definition.space();
        List<String> missing = names.stream()
                .filter(name -> !given.containsKey(name) && !space.before().containsKey(name))
                .filter(name -> space.isActive(name, Point.of(given)))
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("there is no value for " + Words.list(missing)
                    + "; give each as NAME=VALUE, or use --from TRIAL or --points FILE");
        }
        return definition.point(base.orElse(Point.of(Map.of())), values);
    }

    private static IllegalArgumentException unknown(String setting, List<String> names) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            return new IllegalArgumentException(
                    Words.quote(setting) + " is not NAME=VALUE; give a table as --points FILE");
        }
        String name = setting.substring(0, equals);
        return new IllegalArgumentException(
                "there is no parameter " + Words.quote(name) + "; " + Words.remedy(name, names));
    }

    /** Text that is no value of the parameter stays text, and the space then says what is allowed. */
    private Object value(Parameter parameter, String text) {
        if (parameter instanceof ChoiceParameter) {
            return Cells.match(text, definition.space().choices(parameter.name()))
                    .orElse(text);
        }
        OptionalDouble number = NumberStyle.UNKNOWN.read(text);
        return number.isPresent() ? (Object) number.getAsDouble() : text;
    }

    List<Point> tabled(Table table) {
        return table.rows().stream().map(row -> table.point(row, row.values())).toList();
    }
}
