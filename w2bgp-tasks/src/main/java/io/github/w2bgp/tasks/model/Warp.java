package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;

/**
 * A rising map of results onto a scale that a Gaussian process can model: linear up to a knee, and logarithmic beyond,
 * so that a few terrible results do not drown the differences among the good ones.
 *
 * @param origin the result that maps to 0
 * @param unit the width of results that maps to 1
 * @param knee where, on the new scale, compression starts
 */
public record Warp(double origin, double unit, double knee) {
    /** Leaves results as they are. */
    public static final Warp NONE = new Warp(0, 1, Double.POSITIVE_INFINITY);

    /** Returns the map that takes the best result to 0 and the bulk of them below 1. */
    public static Warp of(Dataset data) {
        double[] sorted = data.values();
        Arrays.sort(sorted);
        int bulk = (int) (0.75 * (sorted.length - 1) + 0.5);
        while (bulk < sorted.length - 1 && sorted[bulk] == sorted[0]) {
            bulk++;
        }
        double width = sorted[bulk] - sorted[0];
        return new Warp(sorted[0], width > 0 ? width : sorted[0] == 0 ? 1 : Math.abs(sorted[0]), 2);
    }

    /** Returns a result on the new scale. */
    public double apply(double value) {
        double linear = Math.min((value - origin) / unit, Double.MAX_VALUE);
        return linear <= knee ? linear : knee + Math.log1p(linear - knee);
    }

    /** Returns the data on the new scale. */
    public Dataset apply(Dataset data) {
        double[] values = data.values();
        Arrays.setAll(values, i -> apply(values[i]));
        return data.withValues(values);
    }

    /** Returns a prediction on the new scale, to first order. */
    public Gaussian apply(Gaussian prediction) {
        double mean = apply(prediction.mean());
        return new Gaussian(mean, prediction.deviation() / unit / stretch(mean));
    }

    /** Undoes {@link #apply(Gaussian)}. */
    public Gaussian restore(Gaussian prediction) {
        double stretch = stretch(prediction.mean());
        double linear = prediction.mean() <= knee ? prediction.mean() : knee + stretch - 1;
        return new Gaussian(finite(origin + unit * linear), finite(prediction.deviation() * unit * stretch));
    }

    private double stretch(double warped) {
        return warped <= knee ? 1 : finite(Math.exp(warped - knee));
    }

    private static double finite(double value) {
        return Math.max(-1e300, Math.min(1e300, value));
    }
}
