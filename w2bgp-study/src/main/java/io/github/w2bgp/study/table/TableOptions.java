package io.github.w2bgp.study.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a table cannot say about itself. Immutable. */
public final class TableOptions {
    /** Everything is detected. */
    public static final TableOptions DETECT = new TableOptions(Optional.empty(), Optional.empty(), Map.of());

    private final Optional<Charset> encoding;
    private final Optional<Character> decimalMark;
    private final Map<String, String> headings;

    private TableOptions(Optional<Charset> encoding, Optional<Character> decimalMark, Map<String, String> headings) {
        this.encoding = encoding;
        this.decimalMark = decimalMark;
        this.headings = Map.copyOf(headings);
    }

    /** Returns these options with the file's encoding. */
    public TableOptions withEncoding(Charset charset) {
        return new TableOptions(Optional.of(charset), decimalMark, headings);
    }

    /** Returns these options with the decimal mark, {@code .} or {@code ,}, which decides what {@code 1,234} means. */
    public TableOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark is '" + mark + "'; allowed: '.' and ','");
        }
        return new TableOptions(encoding, Optional.of(mark), headings);
    }

    /** Returns these options with the heading under which the table has a parameter or the result. */
    public TableOptions withHeading(String name, String heading) {
        Map<String, String> more = new HashMap<>(headings);
        more.put(name, heading);
        return new TableOptions(encoding, decimalMark, more);
    }

    /** Returns the encoding, unless it is to be detected. */
    public Optional<Charset> encoding() {
        return encoding;
    }

    /** Returns the decimal mark, unless it is to be detected. */
    public Optional<Character> decimalMark() {
        return decimalMark;
    }

    /** Returns the headings that differ from the names in the study, by those names. */
    public Map<String, String> headings() {
        return headings;
    }
}
