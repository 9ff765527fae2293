package io.github.w2bgp.study.text;

import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * What a user can say to settle how a table is read. Messages name one in fixed words, which a command line rewrites as
 * its flag, and a page as its field.
 */
public enum Option {
    /** The heading under which the table has a column. */
    COLUMN,
    /** The decimal mark. */
    DECIMAL,
    /** The encoding. */
    ENCODING,
    /** The worksheet. */
    SHEET,
    /** What a word in a cell means. */
    WORD,
    /** Whether 40% is 40 or 0.4. */
    PERCENT,
    /** Rows correct what is recorded. */
    REPLACE,
    /** Rows are experiments that were not asked for. */
    ADD;

    /** Returns a message with other words for each option, made from its name in lower case. */
    public static String reword(String message, UnaryOperator<String> words) {
        String reworded = message;
        for (Option option : values()) {
            reworded = reworded.replace(option.toString(), words.apply(option.key()));
        }
        return reworded;
    }

    /** Returns an error for a table that a study file names, where no option can be given. */
    public static IllegalArgumentException unavailable(IllegalArgumentException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return unavailable(message).equals(message)
                ? refusal
                : new IllegalArgumentException(unavailable(message), refusal);
    }

    /** Returns a note on a table that a study file names. */
    public static String unavailable(String note) {
        return reword(note, key -> "").equals(note)
                ? note
                : note + ". A study file takes no such option, so edit the table";
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the words for it in a message. */
    @Override
    public String toString() {
        return "the option '" + key() + "'";
    }
}
