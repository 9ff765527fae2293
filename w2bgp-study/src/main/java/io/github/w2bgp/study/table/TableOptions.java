package io.github.w2bgp.study.table;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.study.text.StateWord;
import io.github.w2bgp.study.text.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a table cannot say about itself. Immutable. */
public final class TableOptions {
    /** What number a percentage stands for. */
    public enum Percent {
        /** 40% is 40. */
        SHOWN,
        /** 40% is 0.4. */
        FRACTION;

        /** Returns the word that users read. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Everything is detected. */
    public static final TableOptions DETECT = new TableOptions(
            Optional.empty(), Optional.empty(), Map.of(), Optional.empty(), Map.of(), Optional.empty());

    private final Optional<Charset> encoding;
    private final Optional<Character> decimalMark;
    private final Map<String, String> headings;
    private final Optional<String> sheet;
    private final Map<String, String> words;
    private final Optional<Percent> percent;

    private TableOptions(
            Optional<Charset> encoding,
            Optional<Character> decimalMark,
            Map<String, String> headings,
            Optional<String> sheet,
            Map<String, String> words,
            Optional<Percent> percent) {
        this.encoding = encoding;
        this.decimalMark = decimalMark;
        this.headings = headings;
        this.sheet = sheet;
        this.words = words;
        this.percent = percent;
    }

    /** Returns these options with the file's encoding. */
    public TableOptions withEncoding(Charset charset) {
        return new TableOptions(Optional.of(charset), decimalMark, headings, sheet, words, percent);
    }

    /** Returns these options with the decimal mark, {@code .} or {@code ,}, which decides what {@code 1,234} means. */
    public TableOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark is '" + mark + "'; allowed: '.' and ','");
        }
        return new TableOptions(encoding, Optional.of(mark), headings, sheet, words, percent);
    }

    /**
     * Returns these options with the heading under which the table has one of the study's columns. Letters such as
     * {@code C:E} name an outcome's replicates, or {@code C:C} one column. An empty heading says that there is none.
     */
    public TableOptions withHeading(String name, String heading) {
        return new TableOptions(encoding, decimalMark, with(headings, name, heading), sheet, words, percent);
    }

    /** Returns these options with the worksheet to read, or {@code all} for each visible one that has the columns. */
    public TableOptions withSheet(String name) {
        return new TableOptions(encoding, decimalMark, headings, Optional.of(name), words, percent);
    }

    /**
     * Returns these options with what a word, such as {@code n.d.}, means in place of a number or a state.
     *
     * @param meaning a number, a state such as {@code failed}, or empty for a blank cell
     * @throws IllegalArgumentException if the meaning is none of these
     */
    public TableOptions withWord(String word, String meaning) {
        if (!meaning.isEmpty()
                && Numbers.parse(meaning).isEmpty()
                && StateWord.of(meaning).isEmpty()) {
            throw new IllegalArgumentException(Words.quote(word) + " is said to mean " + Words.quote(meaning)
                    + "; allowed: a number, completed, failed, abandoned, running, or nothing for a blank");
        }
        return new TableOptions(encoding, decimalMark, headings, sheet, with(words, word, meaning), percent);
    }

    /** Returns these options with the number that a percentage stands for. */
    public TableOptions withPercent(Percent reading) {
        return new TableOptions(encoding, decimalMark, headings, sheet, words, Optional.of(reading));
    }

    /**
     * Returns these options with the number that a percentage stands for, in a word.
     *
     * @throws IllegalArgumentException unless it is {@code shown} or {@code fraction}
     */
    public TableOptions withPercent(String reading) {
        for (Percent known : Percent.values()) {
            if (known.toString().equalsIgnoreCase(reading)) {
                return withPercent(known);
            }
        }
        throw new IllegalArgumentException(
                "a percentage cannot be read as " + Words.quote(reading) + "; allowed: shown, fraction");
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> more = new HashMap<>(map);
        more.put(key, value);
        return Map.copyOf(more);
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

    /** Returns the worksheet, unless it is to be detected. */
    public Optional<String> sheet() {
        return sheet;
    }

    /** Returns what words mean, by word. */
    public Map<String, String> words() {
        return words;
    }

    /** Returns the number that a percentage stands for, unless that is to be detected. */
    public Optional<Percent> percent() {
        return percent;
    }
}
