package io.github.w2bgp.api.space;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Argument checks and arithmetic that the kinds of parameter share. */
final class Checks {
    private static final double FAR = 1e6;

    private Checks() {}

    static IllegalArgumentException invalid(String parameter, String problem) {
        return new IllegalArgumentException("parameter '" + parameter + "': " + problem);
    }

    static void range(String parameter, double low, double high, boolean log) {
        if (low == high && Double.isFinite(low)) {
            String value = Numbers.format(low);
            throw invalid(
                    parameter,
                    "low and high are both " + value + ", which leaves nothing to vary; to hold it there, give a"
                            + " wider range with fixed: " + value + ", or list it alone with values: [" + value + "]");
        }
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw invalid(
                    parameter,
                    "low is " + Numbers.format(low) + " and high is " + Numbers.format(high)
                            + "; both must be finite, and low below high");
        }
        if (log && low <= 0) {
            throw invalid(parameter, "low is " + Numbers.format(low) + "; a log scale needs it above 0");
        }
    }

    static void distinct(String parameter, List<?> values) {
        if (values.isEmpty()) {
            throw invalid(parameter, "the list is empty; give at least one value");
        }
        Set<Object> seen = new HashSet<>();
        for (Object value : values) {
            if (!seen.add(value)) {
                throw invalid(parameter, "'" + Point.format(value) + "' is listed twice; list each value once");
            }
        }
    }

    static double number(NumericParameter parameter, Object value) {
        if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
            throw invalid(parameter.name(), "the value is '" + value + "'; it must be a finite number");
        }
        if (parameter.log() && number.doubleValue() <= 0) {
            throw invalid(parameter.name(), "the value is " + Point.format(value) + "; a log scale needs it above 0");
        }
        return number.doubleValue();
    }

    /** Draws a far coordinate in by its logarithm, so that distances keep their order and their squares stay finite. */
    static double tame(double unit) {
        double size = Math.min(Math.abs(unit), Double.MAX_VALUE);
        return size <= FAR ? unit : Math.copySign(FAR * (1 + Math.log(size / FAR)), unit);
    }

    static double clamp(double unit) {
        return Math.max(0, Math.min(1, unit));
    }

    static int cell(double unit, int cells) {
        return Math.min(cells - 1, (int) (clamp(unit) * cells));
    }

    static double centre(double cell, int cells) {
        return (cell + 0.5) / cells;
    }
}
