package io.github.w2bgp.study.text;

import io.github.w2bgp.api.space.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How to read {@code 1,234} and {@code 1.234}, the only kind of number that means different things in different
 * countries. All others, such as {@code 0,5}, {@code 12.75} and {@code 1.234,5}, read the same in every style.
 */
public enum NumberStyle {
    /** The decimal mark is a point, and a comma groups thousands. */
    POINT,
    /** The decimal mark is a comma, and a point groups thousands. */
    COMMA,
    /** A point is a decimal mark, and {@code 1,234} is refused. */
    UNKNOWN,
    /** Both marks are in use, so {@code 1,234} and {@code 1.234} are refused. */
    MIXED;

    private static final int LONGEST = 400;
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'\u2019]\\d{3})++([.,]\\d++)?");
    private static final Pattern GROUPED_BY_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d++)?");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d++)?");
    private static final Pattern NOT_FINITE =
            Pattern.compile("[+-]?(nan|inf|infinity|\u221E)|#(n/a|num!|div/0!|value!)", Pattern.CASE_INSENSITIVE);

    /** Returns the style that the unambiguous ones among some cells show, if any does. */
    public static Optional<NumberStyle> shownBy(Stream<String> cells) {
        return cells.map(NumberStyle::plain)
                .filter(text -> UNKNOWN.read(text).isPresent() && !isAmbiguous(text))
                .flatMap(text -> marked(text).stream())
                .reduce((first, second) -> first == second ? first : MIXED);
    }

    /** Returns whether the style decides what a cell means. */
    public static boolean isAmbiguous(String cell) {
        return AMBIGUOUS.matcher(plain(cell)).matches();
    }

    /** Returns whether a cell says that a computation gave no finite number. */
    public static boolean isNotFinite(String cell) {
        return NOT_FINITE.matcher(plain(cell)).matches();
    }

    /** Reads a finite number; anything else, and what this style leaves ambiguous, gives an empty result. */
    public OptionalDouble read(String cell) {
        String text = plain(cell);
        NumberStyle style = isAmbiguous(text) ? this : marked(text).orElse(POINT);
        return switch (style) {
            case POINT -> Numbers.parse(GROUPED_BY_COMMA.matcher(text).matches() ? text.replace(",", "") : text);
            case COMMA ->
                Numbers.parse(
                        (GROUPED_BY_POINT.matcher(text).matches() ? text.replace(".", "") : text).replace(',', '.'));
            case UNKNOWN -> Numbers.parse(text);
            case MIXED -> OptionalDouble.empty();
        };
    }

    /** The last mark is the decimal one, unless it is repeated. */
    private static Optional<NumberStyle> marked(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        boolean repeated = text.indexOf(text.charAt(last)) < last;
        return Optional.of((text.charAt(last) == '.') != repeated ? POINT : COMMA);
    }

    private static String plain(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        String text = Cells.trim(cell).replace('\u2212', '-').replaceFirst("^'", "");
        return SPACED.matcher(text).matches() ? text.replaceAll("[\\h'\u2019]", "") : text;
    }
}
