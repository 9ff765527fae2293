package io.github.w2bgp.report.section;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Series;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Predictions along a row of points, with NaN where a point is infeasible. */
record PredictionCurve(double[] mean, double[] deviation) {
    /** The half-width of a 95% interval, in standard deviations. */
    static final double Z95 = 1.96;

    /** Spreads predictions, in order, over the points that are present. */
    static PredictionCurve of(List<Optional<Point>> points, List<Gaussian> predictions) {
        double[] mean = new double[points.size()];
        double[] deviation = new double[points.size()];
        Iterator<Gaussian> remaining = predictions.iterator();
        for (int i = 0; i < mean.length; i++) {
            Optional<Gaussian> prediction = points.get(i).map(point -> remaining.next());
            mean[i] = prediction.map(Gaussian::mean).orElse(Double.NaN);
            deviation[i] = prediction.map(Gaussian::deviation).orElse(Double.NaN);
        }
        return new PredictionCurve(mean, deviation);
    }

    double[] low() {
        return shifted(-Z95);
    }

    double[] high() {
        return shifted(Z95);
    }

    /** Returns both ends of every interval. */
    DoubleStream extent() {
        return DoubleStream.concat(Arrays.stream(low()), Arrays.stream(high()));
    }

    Series band(String name, Ink ink, double[] x) {
        return Series.band(name, ink, x, mean, low(), high());
    }

    private double[] shifted(double deviations) {
        return IntStream.range(0, mean.length)
                .mapToDouble(i -> mean[i] + deviations * deviation[i])
                .toArray();
    }
}
