package io.github.w2bgp.study.sheet;

import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.table.TableOptions;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.TextFiles;
import io.github.w2bgp.study.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table of experiments, read as a spreadsheet or a person saved it. Immutable. */
public final class Table {

    private final Path file;
    private final Header header;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Table(Path file, byte[] bytes, Definition definition, TableOptions options, boolean withResults) {
        this.file = file;
        header = Header.find(
                Sheet.readings(bytes, options.encoding(), note -> notes.add(file + ": " + note)),
                headings(definition, options));
        for (String column : withResults ? List.of(definition.objective()) : definition.parameterNames()) {
            if (!header.has(column)) {
                throw header.missing(column);
            }
        }
        List<Line> body = header.sheet().below(header.line());
        RowReader reader = new RowReader(definition, header, style(body, definition, options));
        List<Long> skipped = new ArrayList<>();
        for (Line line : body) {
            (withResults ? reader.experiment(line) : reader.point(line))
                    .ifPresentOrElse(rows::add, () -> skipped.add(line.number()));
        }
        if (withResults && !skipped.isEmpty()) {
            notes.add(file + ": left out for want of a result: row " + Words.list(skipped));
        }
    }

    /**
     * Reads a CSV or .xlsx file. Its header must have the objective's column; other columns may be missing or extra.
     *
     * @throws IllegalArgumentException if the file cannot be read; the message gives the row, the column and the cause
     */
    public static Table read(Path file, Definition definition, TableOptions options) {
        return read(file, definition, options, true);
    }

    /**
     * Reads a table of points, which needs every parameter's column and no results. Each row with a value is pending.
     *
     * @throws IllegalArgumentException as {@link #read} does
     */
    public static Table readPoints(Path file, Definition definition, TableOptions options) {
        return read(file, definition, options, false);
    }

    private static Table read(Path file, Definition definition, TableOptions options, boolean withResults) {
        byte[] bytes = TextFiles.read(file, Sheet.MAX_MEBIBYTES);
        try {
            return new Table(file, bytes, definition, options, withResults);
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(file + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** Returns where the table is. */
    public Path file() {
        return file;
    }

    /** Returns the rows, less those that say nothing. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns what the user should know of how the file was read. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Refuses a row that has no value for one of the parameters: its cell is blank, or its column is missing. */
    public void requireValues(Row row, List<String> parameters) {
        for (String parameter : parameters) {
            if (!row.values().asMap().containsKey(parameter)) {
                throw new IllegalArgumentException(file + ": " + lacks(row, parameter));
            }
        }
    }

    private String lacks(Row row, String parameter) {
        return header.has(parameter)
                ? "row " + row.number() + ", column " + Words.quote(parameter) + ": the cell is blank; fill it in"
                : String.valueOf(header.missing(parameter).getMessage());
    }

    private static Map<String, String> headings(Definition definition, TableOptions options) {
        Map<String, String> headings = new LinkedHashMap<>();
        Stream.concat(
                        definition.parameterNames().stream(),
                        Stream.of(definition.objective(), "trial", "state", "source", "reason"))
                .forEach(name -> headings.put(name, name));
        options.headings().forEach((name, heading) -> {
            if (headings.replace(name, heading) == null) {
                throw new IllegalArgumentException(
                        "the study has no column " + Words.quote(name) + "; " + Words.remedy(name, headings.keySet()));
            }
        });
        return headings;
    }

    private NumberStyle style(List<Line> body, Definition definition, TableOptions options) {
        if (options.decimalMark().isPresent()) {
            return options.decimalMark().get() == ',' ? NumberStyle.COMMA : NumberStyle.POINT;
        }
        List<String> numeric = Stream.concat(
                        definition.space().parameters().stream()
                                .filter(NumericParameter.class::isInstance)
                                .map(Parameter::name),
                        Stream.of(definition.objective()))
                .toList();
        return header.sheet()
                .style(body.stream()
                        .flatMap(line -> numeric.stream().map(name -> header.cell(line, name)))
                        .toList());
    }
}
