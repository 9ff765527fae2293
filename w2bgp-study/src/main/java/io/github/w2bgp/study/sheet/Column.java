package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.Cells;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.TextFiles;
import io.github.w2bgp.study.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A column of a table that belongs to no study, so that its headings are not known beforehand.
 *
 * @param heading the name above it
 * @param cells one for each row: all of them {@code Double}s if {@code numeric}, and otherwise all text
 * @param numeric whether every cell is a number
 */
public record Column(String heading, List<Object> cells, boolean numeric) {
    private record Heading(Sheet sheet, Line line) {
        long width() {
            return line.cells().stream()
                    .filter(cell -> !Cells.trim(cell).isEmpty())
                    .count();
        }
    }

    /**
     * Reads every column that has a heading. The header is the first of the widest rows without a number.
     *
     * @throws IllegalArgumentException if the file cannot be read, or a cell is blank
     */
    public static List<Column> readAll(Path file) {
        byte[] bytes = TextFiles.read(file, Sheet.MAX_MEBIBYTES);
        try {
            // Another code page would change only the spelling of names.
            Heading header = header(Sheet.readings(bytes, Optional.empty(), guess -> {}));
            List<Line> rows = header.sheet().below(header.line());
            if (rows.isEmpty()) {
                throw new IllegalArgumentException("there are no rows below the header");
            }
            rows.forEach(row -> header.sheet().checkWidth(row, header.line()));
            NumberStyle style = header.sheet()
                    .style(rows.stream()
                            .flatMap(row -> row.cells().stream())
                            .filter(Column::looksNumeric)
                            .toList());
            return IntStream.range(0, header.line().cells().size())
                    .filter(index -> !Cells.trim(header.line().cell(index)).isEmpty())
                    .mapToObj(index -> read(Cells.trim(header.line().cell(index)), rows, index, style))
                    .toList();
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(file + ": " + unreadable.getMessage(), unreadable);
        }
    }

    private static Heading header(List<Sheet> sheets) {
        List<Heading> candidates = new ArrayList<>();
        String fault = "there is no header with at least two names";
        for (Sheet sheet : sheets) {
            try {
                sheet.lines(Header.SEARCHED_ROWS).stream()
                        .filter(line -> line.cells().stream().allMatch(Column::mayBeHeading))
                        .forEach(line -> candidates.add(new Heading(sheet, line)));
            } catch (IllegalArgumentException notThisWay) {
                fault = String.valueOf(notThisWay.getMessage());
            }
        }
        candidates.removeIf(candidate -> candidate.width() < 2);
        if (candidates.isEmpty()) {
            throw new IllegalArgumentException(fault);
        }
        return Collections.max(candidates, Comparator.comparingLong(Heading::width));
    }

    /** A column that is mostly numbers has a mistake in it, and is not taken for names. */
    private static Column read(String heading, List<Line> rows, int index, NumberStyle style) {
        boolean numeric =
                2 * rows.stream().filter(row -> looksNumeric(row.cell(index))).count() > rows.size();
        List<Object> cells = new ArrayList<>();
        for (Line row : rows) {
            String cell = Cells.trim(row.cell(index));
            OptionalDouble number = style.read(cell);
            if (numeric ? number.isEmpty() : cell.isEmpty()) {
                throw new IllegalArgumentException("row " + row.number() + ", column " + Words.quote(heading) + ": "
                        + (cell.isEmpty()
                                ? "the cell is blank; fill it in"
                                : Words.quote(cell)
                                        + " is not a plain number, as the others are; write it like 1250.5"));
            }
            cells.add(numeric ? (Object) number.getAsDouble() : cell);
        }
        return new Column(heading, List.copyOf(cells), numeric);
    }

    /** Split at its decimal commas, a row of another delimiter also has no numbers, but that delimiter shows. */
    private static boolean mayBeHeading(String cell) {
        return !looksNumeric(cell) && cell.chars().noneMatch(letter -> ";\t|".indexOf(letter) >= 0);
    }

    private static boolean looksNumeric(String cell) {
        return NumberStyle.POINT.read(cell).isPresent();
    }
}
