package io.github.w2bgp.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One axis of a chart.
 *
 * @param label what it measures
 * @param scale how it places values
 * @param low where it starts, or NaN to fit the data
 * @param high where it ends, or NaN to fit the data
 * @param exact whether it ends exactly there, or at round numbers just beyond
 * @param levels on an axis of levels, their names; a coordinate is then an index into them
 */
public record Axis(String label, Scale scale, double low, double high, boolean exact, List<String> levels) {
    /** How an axis places values. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks on whole numbers. */
        COUNT,
        LOG,
        LEVELS
    }

    /** Returns an axis of numbers that fits the data. */
    public static Axis of(String label, Scale scale) {
        return new Axis(label, scale, Double.NaN, Double.NaN, false, List.of());
    }

    /** Returns a linear axis that fits the data. */
    public static Axis linear(String label) {
        return of(label, Scale.LINEAR);
    }

    /** Returns an axis of evenly spaced names. */
    public static Axis levels(String label, List<String> names) {
        return new Axis(label, Scale.LEVELS, Double.NaN, Double.NaN, false, names);
    }

    /** Returns this axis with fixed ends. What lies beyond them is not drawn. */
    public Axis between(double start, double end) {
        return new Axis(label, scale, start, end, true, levels);
    }

    /** Returns this axis with ends at round numbers that enclose the given values; NaN is ignored. */
    public Axis around(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0 ? this : new Axis(label, scale, range.getMin(), range.getMax(), false, levels);
    }
}
