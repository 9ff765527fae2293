package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.Cells;
import io.github.w2bgp.study.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The row that names the columns.
 *
 * @param sheet the reading of the file in which it was found
 * @param line the row
 * @param columns the positions that could be meant, by the name in the study
 */
record Header(Sheet sheet, Line line, Map<String, List<Integer>> columns) {
    static final int SEARCHED_ROWS = 100;

    /**
     * Finds the row, under any title and in any reading of the file, that has most of the wanted headings.
     *
     * @param headings the heading to look for, by the name in the study
     */
    static Header find(List<Sheet> sheets, Map<String, String> headings) {
        List<Header> found = new ArrayList<>();
        List<IllegalArgumentException> faults = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try {
                sheet.lines(SEARCHED_ROWS).stream()
                        .map(line -> new Header(sheet, line, match(line, headings)))
                        .max(Comparator.comparingInt(Header::score))
                        .ifPresent(found::add);
            } catch (IllegalArgumentException unreadable) {
                faults.add(unreadable);
            }
        }
        Optional<Header> best = found.stream().max(Comparator.comparingInt(Header::score));
        if (!faults.isEmpty() && best.map(Header::score).orElse(0) < 2) {
            throw faults.get(0);
        }
        Header header = best.orElseThrow(() -> new IllegalArgumentException("the table is empty"));
        if (header.sheet instanceof Worksheet
                && header.score() > 1
                && found.stream()
                                .filter(other -> other.score() == header.score())
                                .count()
                        > 1) {
            throw new IllegalArgumentException(
                    "several worksheets have the study's columns; save the one you mean as CSV");
        }
        return header;
    }

    private static Map<String, List<Integer>> match(Line line, Map<String, String> headings) {
        Set<String> wanted = new HashSet<>(headings.values());
        Map<String, List<Integer>> exact = new HashMap<>();
        Map<String, List<Integer>> loose = new HashMap<>();
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = Cells.trim(line.cell(column));
            Map<String, List<Integer>> index = wanted.contains(cell) ? exact : loose;
            index.computeIfAbsent(wanted.contains(cell) ? cell : Cells.folded(cell), unused -> new ArrayList<>())
                    .add(column);
        }
        Map<String, List<Integer>> columns = new LinkedHashMap<>();
        headings.forEach((name, heading) -> Optional.ofNullable(exact.get(heading))
                .or(() -> Optional.ofNullable(loose.get(Cells.folded(heading))))
                .ifPresent(positions -> columns.put(name, positions)));
        return columns;
    }

    private int score() {
        return columns.size();
    }

    boolean has(String name) {
        return columns.containsKey(name);
    }

    /** Returns a row's cell in the named column; empty if there is no such column. */
    String cell(Line row, String name) {
        List<Integer> positions = columns.getOrDefault(name, List.of());
        if (positions.size() > 1) {
            throw new IllegalArgumentException("row " + line.number() + ": " + positions.size() + " columns are headed "
                    + Words.quote(name) + "; keep one, and give repeated measurements a row each");
        }
        return positions.isEmpty() ? "" : row.cell(positions.get(0));
    }

    /** Says that a column is missing, and what the table has. */
    IllegalArgumentException missing(String name) {
        List<String> present = line.cells().stream()
                .map(Cells::trim)
                .filter(cell -> !cell.isEmpty())
                .toList();
        return new IllegalArgumentException("there is no column " + Words.quote(name) + "; row " + line.number()
                + " has " + Words.list(present.stream().map(Words::quote).toList())
                + "; rename the column, or name it with --column " + name + "=HEADING");
    }
}
