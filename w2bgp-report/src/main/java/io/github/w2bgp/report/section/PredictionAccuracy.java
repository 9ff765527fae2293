package io.github.w2bgp.report.section;

import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How well predictions match results.
 *
 * @param explained 1 − Σ(result − prediction)² / Σ(result − mean result)²; NaN if the results are all the same
 * @param error the root of the mean squared error
 * @param coverage the share of results within their 95% interval
 */
record PredictionAccuracy(double explained, double error, double coverage) {
    static PredictionAccuracy of(List<Posterior.Estimate> estimates, ToDoubleFunction<Trial> result) {
        ToDoubleFunction<Posterior.Estimate> observed = estimate -> result.applyAsDouble(estimate.trial());
        ToDoubleFunction<Posterior.Estimate> miss = estimate ->
                observed.applyAsDouble(estimate) - estimate.prediction().mean();
        double mean = estimates.stream()
                .mapToDouble(observed)
                .map(value -> value / estimates.size())
                .sum();
        // Adding by hypot keeps huge and tiny units from overflowing.
        double misses = estimates.stream().mapToDouble(miss).reduce(0, Math::hypot);
        double spread = estimates.stream()
                .mapToDouble(observed)
                .map(value -> value - mean)
                .reduce(0, Math::hypot);
        long covered = estimates.stream()
                .filter(estimate -> Math.abs(miss.applyAsDouble(estimate))
                        <= PredictionCurve.Z95 * estimate.prediction().deviation())
                .count();
        return new PredictionAccuracy(
                spread > 0 ? 1 - Math.pow(misses / spread, 2) : Double.NaN,
                misses / Math.sqrt(estimates.size()),
                (double) covered / estimates.size());
    }
}
