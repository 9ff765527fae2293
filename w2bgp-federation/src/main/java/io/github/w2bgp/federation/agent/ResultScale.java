package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Trial;
import java.util.Arrays;
import java.util.List;

/**
 * The location and scale of an agent's own results, by which it clamps peers' predictions and tests them for outliers.
 *
 * @param centre the mean of the results
 * @param spread their mean absolute deviation; positive
 */
record ResultScale(double centre, double spread) {
    private static final double DEVIATIONS = 5;
    private static final double REACH = 1e9;

    static ResultScale of(List<Trial> trials) {
        double[] results =
                trials.stream().flatMapToDouble(trial -> trial.value().stream()).toArray();
        double centre = Arrays.stream(results).average().orElse(0);
        double spread = Arrays.stream(results)
                .map(result -> Math.abs(result - centre))
                .average()
                .orElse(0);
        return new ResultScale(centre, spread > 0 ? spread : Math.max(1, Math.abs(centre)));
    }

    /** Returns whether a prediction was wrong by much, both for the certainty it claimed and for the results' spread. */
    boolean refutes(double result, Gaussian prediction) {
        return Math.abs(result - prediction.mean()) > DEVIATIONS * prediction.deviation() + spread;
    }

    /**
     * Returns a prediction that is safe to compute with. A huge number could overflow, and a deviation of 0 would leave
     * the other peers no weight under a schema that divides by it.
     */
    Gaussian clamp(Gaussian prediction) {
        double reach = REACH * spread;
        return new Gaussian(
                Math.max(centre - reach, Math.min(centre + reach, prediction.mean())),
                Math.max(spread / REACH, Math.min(reach, prediction.deviation())));
    }
}
