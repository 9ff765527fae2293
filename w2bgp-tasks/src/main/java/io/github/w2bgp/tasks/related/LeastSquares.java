package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import java.util.Arrays;
import java.util.Optional;

/** The means of two series, and the sums of products of their deviations, from which a straight line is fitted. */
record LeastSquares(double meanX, double meanY, double xx, double xy, double yy) {
    static LeastSquares of(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElseThrow();
        double meanY = Arrays.stream(y).average().orElseThrow();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += (x[i] - meanX) * (x[i] - meanX);
            xy += (x[i] - meanX) * (y[i] - meanY);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        return new LeastSquares(meanX, meanY, xx, xy, yy);
    }

    /** Returns a model stretched and shifted to fit some results, if they rise with its means. */
    static Optional<Surrogate> calibrate(Surrogate model, Dataset results) {
        LeastSquares sums = of(
                model.predict(results.points()).stream()
                        .mapToDouble(Gaussian::mean)
                        .toArray(),
                results.values());
        double slope = sums.xy / sums.xx;
        double intercept = sums.meanY - slope * sums.meanX;
        return slope > 0 && Double.isFinite(intercept)
                ? Optional.of(model.map(prediction -> new Gaussian(
                        finite(intercept + slope * prediction.mean()), finite(slope * prediction.deviation()))))
                : Optional.empty();
    }

    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
