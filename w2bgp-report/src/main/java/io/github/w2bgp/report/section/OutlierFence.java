package io.github.w2bgp.report.section;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Axis;
import io.github.w2bgp.report.chart.Quantiles;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The results that a chart has room for. A few that are far worse than the rest would flatten everything else.
 *
 * @param sign the factor that makes a result into a loss, which is smaller for better
 * @param least the least loss on the ground truth
 * @param greatest the greatest that is shown
 * @param cut whether there are greater ones
 */
record OutlierFence(int sign, double least, double greatest, boolean cut) {
    private static final int START = 10;
    private static final double REACH = 10;

    static OutlierFence of(Observations results) {
        double[] losses =
                results.confirmed().stream().mapToDouble(results::loss).toArray();
        if (losses.length == 0) {
            return new OutlierFence(results.sign(), 0, 0, false);
        }
        // Once a study has converged most results are alike, and only its start tells what an ordinary one is.
        double ordinary = Math.max(
                Quantiles.of(losses, 0.75), Quantiles.of(Arrays.copyOf(losses, Math.min(START, losses.length)), 0.5));
        double least = Quantiles.of(losses, 0);
        double fence = ordinary > least ? least + REACH * (ordinary - least) : Double.POSITIVE_INFINITY;
        double greatest =
                Arrays.stream(losses).filter(loss -> loss <= fence).max().orElseThrow();
        return new OutlierFence(results.sign(), least, greatest, Quantiles.of(losses, 1) > fence);
    }

    boolean shows(Trial completed) {
        return !cut || sign * Observations.value(completed) <= greatest;
    }

    /** Returns an axis for predictions, which follows them only so far beyond the results that are shown. */
    Axis axis(String label, DoubleStream predictions) {
        double span = greatest - least;
        double limit = cut ? greatest : greatest + span;
        return Axis.linear(label)
                .around(predictions.map(value -> sign * Math.max(least - span / 2, Math.min(limit, sign * value))));
    }
}
