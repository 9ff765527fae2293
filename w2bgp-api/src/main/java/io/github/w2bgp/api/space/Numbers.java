package io.github.w2bgp.api.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private Numbers() {}

    /** Writes a number as a person would ({@code 3}, {@code 0.15}, {@code 1e-9}), so that it reads back exactly. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = shortest(value);
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-6 && size < 1e16);
        return plain
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Reads a finite number in decimal or scientific notation; anything else gives an empty result. */
    public static OptionalDouble parse(String text) {
        String stripped = text.strip();
        double value = DECIMAL.matcher(stripped).matches() ? Double.parseDouble(stripped) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    // Before Java 19, Double.toString gives 2e23 as 1.9999999999999998E23.
    static BigDecimal shortest(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        BigDecimal rounded = decimal.round(new MathContext(15));
        return (rounded.doubleValue() == value ? rounded : decimal).stripTrailingZeros();
    }
}
