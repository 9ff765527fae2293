package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.NumberStyle;
import java.util.List;

/** One way to read a file as rows: a worksheet of a workbook, or text split at one delimiter. */
interface Sheet {
    /** The most rows that a table may have. */
    int MAX_ROWS = 200_000;

    /** The most cells that a table may have. */
    int MAX_CELLS = 10_000_000;

    /**
     * Returns the first rows that are not blank.
     *
     * @throws IllegalArgumentException if they cannot be read
     */
    List<Line> lines(int most);

    /** Returns the style of the numbers in these cells. */
    NumberStyle style(List<String> numbers);

    /** Returns whether cells beyond the header's last may be there by mistake, from a comma inside a value. */
    boolean splitsAtCommas();

    static void checkSize(long cells) {
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException("the table has more than the limit of " + MAX_CELLS + " cells");
        }
    }
}
