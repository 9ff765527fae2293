package io.github.w2bgp.study.sheet;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.Cells;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the cells of a row into values. */
final class RowReader {
    private static final Set<String> NO_RESULT_YET = Set.of("", "na", "n/a", "-", "null", "none", "pending");

    private final Definition definition;
    private final Header header;
    private final NumberStyle style;

    RowReader(Definition definition, Header header, NumberStyle style) {
        this.definition = definition;
        this.header = header;
        this.style = style;
    }

    /** Returns the row, unless it has neither a trial nor an outcome: a remark, or an experiment not yet done. */
    Optional<Row> experiment(Line line) {
        header.sheet().checkWidth(line, header.line());
        String trial = Cells.trim(header.cell(line, "trial"));
        String result = Cells.trim(header.cell(line, definition.objective()));
        Trial.State state = state(line, result);
        if (state == Trial.State.PENDING && trial.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Row(
                line.number(),
                trial,
                source(line),
                values(line),
                state,
                state == Trial.State.COMPLETED ? number(line, definition.objective()) : 0,
                reason(line, result)));
    }

    /** Returns the row as a pending one, unless it has no value for any parameter. */
    Optional<Row> point(Line line) {
        header.sheet().checkWidth(line, header.line());
        return Optional.of(values(line))
                .filter(values -> !values.asMap().isEmpty())
                .map(values -> new Row(line.number(), "", Optional.empty(), values, Trial.State.PENDING, 0, ""));
    }

    private Trial.State state(Line line, String result) {
        if (NumberStyle.isNotFinite(result)) {
            return Trial.State.FAILED;
        }
        if (!NO_RESULT_YET.contains(Cells.folded(result))) {
            return unsuccessful(result).orElse(Trial.State.COMPLETED);
        }
        return unsuccessful(header.cell(line, "state")).orElse(Trial.State.PENDING);
    }

    private static Optional<Trial.State> unsuccessful(String cell) {
        return switch (Cells.folded(cell)) {
            case "failed", "fail" -> Optional.of(Trial.State.FAILED);
            case "abandoned" -> Optional.of(Trial.State.ABANDONED);
            default -> Optional.empty();
        };
    }

    private String reason(Line line, String result) {
        if (NumberStyle.isNotFinite(result)) {
            return "the result is " + result;
        }
        String given = Cells.trim(header.cell(line, "reason"));
        return given.isEmpty() ? "so marked in a table" : given;
    }

    private Optional<String> source(Line line) {
        String cell = header.cell(line, "source");
        // In a study without sources, a column of that name is about something else.
        if (!definition.hasSources() || Cells.trim(cell).isEmpty()) {
            return Optional.empty();
        }
        List<String> names = definition.sources().stream().map(Source::name).toList();
        return Optional.of(Cells.match(cell, names)
                .orElseThrow(() -> error(line, "source", "is unknown; " + Words.remedy(cell, names))));
    }

    private Point values(Line line) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : definition.space().parameters()) {
            String cell = header.cell(line, parameter.name());
            if (!Cells.trim(cell).isEmpty()) {
                values.put(
                        parameter.name(),
                        parameter instanceof ChoiceParameter choice
                                ? Cells.match(cell, choice.choices()).orElse(Cells.trim(cell))
                                : (Object) number(line, parameter.name()));
            }
        }
        return Point.of(values);
    }

    private double number(Line line, String column) {
        String cell = header.cell(line, column);
        String problem = NumberStyle.isAmbiguous(cell)
                ? "may have a decimal mark or a mark for thousands; say which is decimal with --decimal . or --decimal ,"
                : "is not a number; write it without units"
                        + (column.equals(definition.objective()) ? ", or write 'failed', or leave it blank" : "");
        return style.read(cell).orElseThrow(() -> error(line, column, problem));
    }

    private IllegalArgumentException error(Line line, String column, String problem) {
        return new IllegalArgumentException("row " + line.number() + ", column " + Words.quote(column) + ": "
                + Words.quote(header.cell(line, column)) + " " + problem);
    }
}
