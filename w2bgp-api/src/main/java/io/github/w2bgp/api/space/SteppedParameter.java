package io.github.w2bgp.api.space;

import java.util.OptionalLong;

/**
 * The values {@code low + i·step} up to {@code high}, computed in decimal. An integer parameter has step 1.
 *
 * @param name the name
 * @param low the first value
 * @param high the upper bound, which need not fall on a step
 * @param step the distance between neighbouring values
 * @param log whether to search the logarithm, for a range that spans orders of magnitude
 */
public record SteppedParameter(String name, double low, double high, double step, boolean log)
        implements NumericParameter {
    private static final double MAX_LEVELS = 1e15;
    // (0.3 - 0.1) / 0.1 is just below 2, yet 0.3 is on the grid.
    private static final double SLACK = 1e-9;

    /** Checks the bounds and the step. */
    public SteppedParameter {
        Checks.range(name, low, high, log);
        double steps = (high - low) / step;
        if (!(steps >= 1 - SLACK && step > 0)) {
            throw Checks.invalid(
                    name, "step is " + Numbers.format(step) + "; it must be above 0, and at most high - low");
        }
        double size = Math.max(high - low, Math.max(Math.abs(low), Math.abs(high)));
        if (size / step > MAX_LEVELS) {
            throw Checks.invalid(
                    name,
                    "the range reaches " + Numbers.format(size) + " in steps of " + Numbers.format(step)
                            + "; past 1e15 steps, neighbouring values cannot be told apart, so narrow the range, take"
                            + " larger steps, or make it continuous and round the value yourself");
        }
    }

    @Override
    public OptionalLong levels() {
        return OptionalLong.of(last() + 1);
    }

    @Override
    public Double decode(double unit) {
        return value(index(unit));
    }

    /** Returns {@code low + level·step}, for a level from 0 to one less than {@link #levels()}. */
    public double value(long level) {
        return Math.min(high, Decimals.addMultiple(low, level, step));
    }

    @Override
    public double encode(Object value) {
        return scale().toUnit(Checks.number(this, value));
    }

    @Override
    public double snap(double unit) {
        return scale().toUnit(value(index(unit)));
    }

    @Override
    public boolean contains(Object value) {
        if (!(value instanceof Number number)) {
            return false;
        }
        long level = Math.round((number.doubleValue() - low) / step);
        return level >= 0 && level <= last() && Math.abs(number.doubleValue() - value(level)) <= 1e-6 * step;
    }

    private long last() {
        double steps = (high - low) / step;
        long nearest = Math.round(steps);
        // Far from 0, or over many steps, the quotient is off by more than the slack.
        return nearest - steps <= SLACK || Decimals.addMultiple(low, nearest, step) <= high ? nearest : nearest - 1;
    }

    private long index(double unit) {
        long nearest = Math.round((scale().toValue(Checks.clamp(unit)) - low) / step);
        return Math.max(0, Math.min(last(), nearest));
    }

    // Half a step beyond each end gives the end values cells as wide as their neighbours'.
    private Scale scale() {
        return new Scale(log ? Math.max(low - step / 2, low / 2) : low - step / 2, low + (last() + 0.5) * step, log);
    }
}
