package io.github.w2bgp.report.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One thing drawn in a chart. NaN in a column leaves a gap.
 *
 * @param kind the name of the function in series.js that draws it
 * @param name its entry in the legend; empty for none
 * @param ink its colour, dashes and symbol
 * @param columns its numbers; not copied
 */
public record Series(String kind, String name, Ink ink, Map<String, double[]> columns) {
    /** Returns a line through the points. */
    public static Series line(String name, Ink ink, double[] x, double[] y) {
        return new Series("line", name, ink, Map.of("x", x, "y", y));
    }

    /** Returns a line that keeps each y until the next x. */
    public static Series steps(String name, Ink ink, double[] x, double[] y) {
        return new Series("steps", name, ink, Map.of("x", x, "y", y));
    }

    /** Returns a line within a shaded band or, on an axis of levels, dots with whiskers. */
    public static Series band(String name, Ink ink, double[] x, double[] y, double[] low, double[] high) {
        return new Series("band", name, ink, Map.of("x", x, "y", y, "low", low, "high", high));
    }

    /** Returns separate points. */
    public static Series dots(String name, Ink ink, double[] x, double[] y) {
        return new Series("dots", name, ink, Map.of("x", x, "y", y));
    }

    /** Returns separate points with whiskers. */
    public static Series whiskers(String name, Ink ink, double[] x, double[] y, double[] low, double[] high) {
        return new Series("whiskers", name, ink, Map.of("x", x, "y", y, "low", low, "high", high));
    }

    /** Returns marks above the plot, for things that have an x but no y. */
    public static Series rug(String name, Ink ink, double[] x) {
        return new Series("rug", name, ink, Map.of("x", x));
    }

    /** Returns level lines across the plot. */
    public static Series rule(String name, Ink ink, double[] y) {
        return new Series("rule", name, ink, Map.of("x", new double[0], "y", y));
    }

    /** Returns a shade with a question mark over each of some levels. */
    public static Series unknown(String name, Ink ink, double[] x) {
        return new Series("unknown", name, ink, Map.of("x", x));
    }

    /** Returns one bar for each level, stacked on those of earlier series. */
    public static Series bars(String name, Ink ink, double[] y) {
        return new Series("bars", name, ink, Map.of("x", indices(y.length), "y", y));
    }

    /**
     * Returns filled contours of z, whose value at x[i] and y[j] is z[j·x.length + i]. The thresholds run from the worse
     * side to the better, which is drawn brighter; there are at least two.
     */
    public static Series contour(String name, double[] x, double[] y, double[] z, double[] thresholds) {
        return new Series("contour", name, Ink.GREY, Map.of("x", x, "y", y, "z", z, "thresholds", thresholds));
    }

    /** Returns 0, 1, 2 and so on: the coordinates of an axis of levels. */
    public static double[] indices(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** Returns this series with the id of the trial behind each point, for its tooltip. */
    public Series ofTrials(double[] ids) {
        Map<String, double[]> more = new HashMap<>(columns);
        more.put("trial", ids);
        return new Series(kind, name, ink, more);
    }
}
