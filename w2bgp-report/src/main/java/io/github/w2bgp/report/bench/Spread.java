package io.github.w2bgp.report.bench;

import io.github.w2bgp.report.page.Digits;

/**
 * One measure over seeds. What is not known is NaN.
 *
 * @param median the median
 * @param deviation the standard deviation
 */
public record Spread(double median, double deviation) {
    /** Stands for a figure that nobody has published. */
    public static final Spread UNKNOWN = new Spread(Double.NaN, Double.NaN);

    /** Writes the median with the deviation in brackets, as the paper does. */
    String text() {
        return places(median) + (Double.isFinite(deviation) ? " (" + places(deviation) + ")" : "");
    }

    static String places(double value) {
        return Double.isFinite(value) ? Digits.fixed(value, 4) : "";
    }
}
