package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.Cells;
import java.util.List;

/**
 * One row of a table, as text.
 *
 * @param number its number in the file, from 1
 * @param cells its cells
 */
record Line(long number, List<String> cells) {
    /** Returns a cell, which is empty beyond the end of a short row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isBlankFrom(int column) {
        return cells.stream().skip(column).allMatch(cell -> Cells.trim(cell).isEmpty());
    }
}
