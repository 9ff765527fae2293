package io.github.w2bgp.api.space;

import java.util.OptionalLong;

/**
 * A continuous range. Suggested values are rounded at about 10⁻⁸ of the range (on a log scale, of the value), so that
 * they survive a spreadsheet.
 *
 * @param name the name
 * @param low the lower bound, included
 * @param high the upper bound, included
 * @param log whether to search the logarithm, for a range that spans orders of magnitude
 */
public record RealParameter(String name, double low, double high, boolean log) implements NumericParameter {
    static final int DIGITS = 8;

    /** Checks the bounds. */
    public RealParameter {
        Checks.range(name, low, high, log);
    }

    @Override
    public OptionalLong levels() {
        return OptionalLong.empty();
    }

    @Override
    public Double decode(double unit) {
        return decode(unit, DIGITS);
    }

    double decode(double unit, int digits) {
        if (unit <= 0 || unit >= 1) {
            return unit <= 0 ? low : high;
        }
        double value = new Scale(low, high, log).toValue(unit);
        double size = log ? Math.min(value, high - low) : high - low;
        int decimals = digits - (int) Math.floor(Math.log10(size));
        return Math.max(low, Math.min(high, Decimals.round(value, decimals)));
    }

    @Override
    public double encode(Object value) {
        return new Scale(low, high, log).toUnit(Checks.number(this, value));
    }

    @Override
    public double snap(double unit) {
        return Checks.clamp(unit);
    }

    @Override
    public boolean contains(Object value) {
        return value instanceof Number number && number.doubleValue() >= low && number.doubleValue() <= high;
    }
}
