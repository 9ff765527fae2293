package io.github.w2bgp.report.page;

import io.github.w2bgp.api.space.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers rounded for reading, the same in every locale. */
public final class Digits {
    private static final int ALL = 17;

    private Digits() {}

    /** Writes a number to so many significant digits. */
    public static String significant(double value, int digits) {
        double rounded = Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
        // The largest double, a common penalty, would round up to infinity.
        return Numbers.format(Double.isFinite(rounded) ? rounded : value);
    }

    /** Writes a number to at least so many digits, and to as many more as show differences of the given size. */
    public static String resolving(double value, double difference, int digits) {
        double extra = difference > 0 && value != 0 ? Math.log10(Math.abs(value) / difference) : 0;
        return significant(value, (int) Math.min(ALL, Math.max(digits, Math.ceil(extra) + 1)));
    }

    /** Writes a number with so many decimal places. */
    public static String fixed(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    /** Writes a share from 0 to 1 as a whole percentage. */
    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** Writes a count with its noun, such as "1 trial" or "5,000 trials". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
