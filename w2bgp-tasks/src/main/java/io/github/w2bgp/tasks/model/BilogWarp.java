package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;

/**
 * asinh((result − pivot)/width): linear near a limit or a target, and logarithmic far from it on either side. It smooths
 * the bilog transform that Eriksson and Poloczek (2021) apply to constraints.
 */
record BilogWarp(double pivot, double width) implements MeasurableWarp {
    // Beyond this, sinh overflows.
    private static final double LARGEST = 700;
    private static final int FIRST_RESULTS = 9;

    /** Returns the warp whose width is a multiple of the first results' median distance from the pivot. Later ones bunch. */
    static BilogWarp of(double pivot, double multiple, Dataset data) {
        double[] distances = Arrays.stream(data.values())
                .map(value -> Math.abs(value - pivot))
                .filter(distance -> distance > 0)
                .limit(FIRST_RESULTS)
                .sorted()
                .toArray();
        return new BilogWarp(pivot, distances.length == 0 ? 1 : multiple * distances[distances.length / 2]);
    }

    @Override
    public double apply(double result) {
        double size = Math.min(1e150, Math.abs(result - pivot) / width);
        return Math.copySign(Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), result - pivot);
    }

    @Override
    public double logSlope(double result) {
        return -Math.log(width) - Math.log(Math.cosh(apply(result)));
    }

    @Override
    public Gaussian apply(Gaussian prediction) {
        return new Gaussian(
                apply(prediction.mean()), finite(prediction.deviation() * Math.exp(logSlope(prediction.mean()))));
    }

    @Override
    public Gaussian restore(Gaussian prediction) {
        double mean = Math.max(-LARGEST, Math.min(LARGEST, prediction.mean()));
        return new Gaussian(
                finite(pivot + width * Math.sinh(mean)), finite(prediction.deviation() * width * Math.cosh(mean)));
    }

    private static double finite(double value) {
        return LogTailWarp.finite(value);
    }
}
