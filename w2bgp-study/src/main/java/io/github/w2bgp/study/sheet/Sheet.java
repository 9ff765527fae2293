package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.TextFiles;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One way to read a file as rows: a worksheet of a workbook, or text split at one delimiter. */
interface Sheet {
    /** The largest file that is read. */
    int MAX_MEBIBYTES = 64;

    /** The most rows that a table may have. */
    int MAX_ROWS = 200_000;

    /** The most cells that a table may have. */
    int MAX_CELLS = 10_000_000;

    /** Returns the ways to read a file. Without an encoding it is detected, and a guess is noted. */
    static List<Sheet> readings(byte[] bytes, Optional<Charset> given, Consumer<String> notes) {
        if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
            return Workbook.sheets(bytes);
        }
        if (TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IllegalArgumentException(
                    "this is an .xls or an encrypted workbook; save it as CSV or plain .xlsx");
        }
        Optional<Charset> encoding = given.or(() -> TextFiles.unicode(bytes));
        if (encoding.isEmpty()) {
            notes.accept("not Unicode, so read as " + TextFiles.LEGACY + "; --encoding names another");
        }
        return DelimitedText.readings(TextFiles.decode(bytes, encoding.orElse(TextFiles.LEGACY)));
    }

    /**
     * Returns the first rows that are not blank.
     *
     * @throws IllegalArgumentException if they cannot be read
     */
    List<Line> lines(int most);

    /** Returns the rows below a header, less comments and its repeats in files that were joined. */
    default List<Line> below(Line header) {
        List<Line> lines = lines(MAX_ROWS + 1);
        if (lines.size() > MAX_ROWS) {
            throw new IllegalArgumentException("the table has more than the limit of " + MAX_ROWS + " rows");
        }
        return lines.stream()
                .filter(line -> line.number() > header.number())
                .filter(line -> !line.cells().equals(header.cells()))
                .filter(line -> !(line.cell(0).startsWith("#") && line.isBlankFrom(1)))
                .toList();
    }

    /** Returns the style of the numbers in these cells. */
    NumberStyle style(List<String> numbers);

    /** Returns whether cells beyond the header's last may be there by mistake, from a comma inside a value. */
    boolean splitsAtCommas();

    /** Refuses a row that a comma inside a value has made wider than the header. */
    default void checkWidth(Line row, Line header) {
        if (splitsAtCommas() && !row.isBlankFrom(header.cells().size())) {
            throw new IllegalArgumentException("row " + row.number() + " has more cells than the header; put a value"
                    + " with a comma in quotes, or write decimals with a point");
        }
    }

    static void checkSize(long cells) {
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException("the table has more than the limit of " + MAX_CELLS + " cells");
        }
    }
}
