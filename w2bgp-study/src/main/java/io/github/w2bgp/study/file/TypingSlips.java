package io.github.w2bgp.study.file;

import io.github.w2bgp.study.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Finds what is valid YAML, but probably not what was meant. Each finding says how to write it. */
final class TypingSlips {
    static final String COMMA_IN_NUMBER = "a comma ends a value, so write numbers as 0.5 or 1200";

    private static final String ODD_SPACE = "[\\u00A0\\u2000-\\u200B\\u202F\\u205F\\u2060\\u3000]";
    private static final Pattern QUOTED_OR_ODD_SPACE =
            Pattern.compile("(?<![\\p{L}\\p{N}])(?:\"[^\"\\n]*+\"|'[^'\\n]*+')|(" + ODD_SPACE + ")");
    private static final Pattern AT_EDGE = Pattern.compile("^" + ODD_SPACE + "|" + ODD_SPACE + "$");
    private static final Pattern ZERO_WIDTH = Pattern.compile("[\\u200B\\u2060]");
    // The positions in a chemical's name, as in 1,4-dioxane and N,N-dimethylformamide, or a group of thousands.
    private static final Pattern ONE_VALUE =
            Pattern.compile("(.*-)?(\\d+|[A-Z])'*,(\\d+|[A-Z])'*-[\\p{L}(].*|\\d+,0\\d\\d");

    private TypingSlips() {}

    /** Returns the line of the first no-break space, or the like, outside quotes. */
    static Optional<Long> lineOfOddSpace(String text) {
        return QUOTED_OR_ODD_SPACE
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .findFirst()
                .map(match -> text.substring(0, match.end()).lines().count());
    }

    /** Returns the text with ordinary spaces for those, which come with pasting from a page. */
    static String withPlainSpaces(String text) {
        return QUOTED_OR_ODD_SPACE
                .matcher(text)
                .replaceAll(match -> match.group(1) == null
                        ? Matcher.quoteReplacement(match.group())
                        : ZERO_WIDTH.matcher(match.group()).matches() ? "" : " ");
    }

    static Optional<String> inValue(ScalarEvent scalar) {
        String text = scalar.getValue();
        if (scalar.isPlain() && AT_EDGE.matcher(text).find()) {
            return Optional.of(Words.quote(text) + " has a no-break or invisible space as part of it; type an ordinary"
                    + " space, or put the value in quotes to keep it");
        }
        return Optional.of(Words.quote(text) + " has typographic quotes as part of it; type straight ones")
                .filter(unused -> scalar.isPlain() && text.matches("[\u201C\u201E\u2018].*"));
    }

    /** Returns what to add to an error about a number that looks right, or nothing. */
    static String inNumber(String text) {
        return text.matches("[\u2010-\u2015\u2212].*")
                ? "; this one starts with a typographic dash, so type a hyphen"
                : "";
    }

    /** Finds a comma that splits a list's value: one without a space among commas with one, or in a known form. */
    static Optional<String> inList(List<ScalarEvent> items) {
        boolean anySpaced = IntStream.range(1, items.size()).anyMatch(i -> gap(items.get(i - 1), items.get(i)) > 1);
        for (int i = 1; i < items.size(); i++) {
            ScalarEvent before = items.get(i - 1);
            ScalarEvent after = items.get(i);
            String joined = before.getValue() + "," + after.getValue();
            if (before.isPlain()
                    && after.isPlain()
                    && gap(before, after) == 1
                    && (anySpaced || ONE_VALUE.matcher(joined).matches())) {
                return Optional.of(Words.quote(joined) + " is read as two values, " + Words.quote(before.getValue())
                        + " and " + Words.quote(after.getValue())
                        + ". If it is one, put a name in quotes, and write a number as"
                        + " 1200 or 0.5; if two, put a space after the comma");
            }
        }
        return Optional.empty();
    }

    private static int gap(ScalarEvent before, ScalarEvent after) {
        return after.getStartMark().map(Mark::getIndex).orElse(0)
                - before.getEndMark().map(Mark::getIndex).orElse(0);
    }
}
