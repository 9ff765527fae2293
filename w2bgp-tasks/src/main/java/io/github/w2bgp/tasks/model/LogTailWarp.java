package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;

/**
 * A rising map of results onto a scale that a Gaussian process can model: linear up to a knee, and logarithmic beyond,
 * so that terrible results do not drown the differences among the good ones.
 *
 * @param origin the result that maps to 0
 * @param unit the width of results that maps to 1
 * @param knee where, on the new scale, compression starts
 */
record LogTailWarp(double origin, double unit, double knee) implements MeasurableWarp {
    /** Leaves results as they are. */
    static final LogTailWarp NONE = new LogTailWarp(0, 1, Double.POSITIVE_INFINITY);

    private static final double BULK = 0.75;
    private static final double MILD_KNEE = 30;
    private static final double GOOD = 0.4;
    private static final double STRONG_KNEE = 0.5;

    /** Returns the map that takes the best result to 0 and the bulk below 1, and compresses only wild outliers. */
    static LogTailWarp mild(Dataset data) {
        return of(data, BULK, MILD_KNEE);
    }

    /** Returns a map that is logarithmic for all but the best results. */
    static LogTailWarp strong(Dataset data) {
        return of(data, GOOD, STRONG_KNEE);
    }

    private static LogTailWarp of(Dataset data, double quantile, double knee) {
        double[] sorted = data.values();
        Arrays.sort(sorted);
        int rank = (int) (quantile * (sorted.length - 1) + 0.5);
        while (rank < sorted.length - 1 && sorted[rank] == sorted[0]) {
            rank++;
        }
        double width = sorted[rank] - sorted[0];
        double fallback = sorted[0] == 0 ? 1 : Math.abs(sorted[0]);
        return new LogTailWarp(sorted[0], width > 0 ? Math.min(width, Double.MAX_VALUE) : fallback, knee);
    }

    @Override
    public double apply(double value) {
        double linear = finite((value - origin) / unit);
        return linear <= knee ? linear : knee + Math.log1p(linear - knee);
    }

    @Override
    public Gaussian apply(Gaussian prediction) {
        double mean = apply(prediction.mean());
        return new Gaussian(mean, finite(prediction.deviation() / unit / stretch(mean)));
    }

    @Override
    public Gaussian restore(Gaussian prediction) {
        double stretch = stretch(prediction.mean());
        double linear = prediction.mean() <= knee ? prediction.mean() : knee + stretch - 1;
        return new Gaussian(finite(origin + unit * linear), finite(prediction.deviation() * unit * stretch));
    }

    @Override
    public double logSlope(double result) {
        return -Math.log(unit) - Math.max(0, apply(result) - knee);
    }

    private double stretch(double warped) {
        return warped <= knee ? 1 : finite(Math.exp(warped - knee));
    }

    // With room to spare for the sums that follow.
    static double finite(double value) {
        return Math.max(-1e305, Math.min(1e305, value));
    }
}
