package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;

/** The expensive function. It is called from several threads at once when the batch is above 1. */
@FunctionalInterface
public interface Evaluator {
    /**
     * Returns the result at the trial's point, on the trial's source; NaN or an infinity is a failure. The calling
     * thread is interrupted when the trial times out or the run is cancelled, and the work should then end.
     *
     * @throws TrialLostException if the fault is not the point's; the trial is evaluated again
     * @throws Exception if the trial failed; the message is kept as the reason
     */
    double evaluate(Trial trial) throws Exception;

    /**
     * Returns the trial as it ended, with all that was measured; this is what a {@link Runner} calls. By default it has
     * the result of {@link #evaluate} alone. For several outcomes, {@link Runner#measure} is simpler than overriding this.
     *
     * @throws Exception as {@link #evaluate} does
     */
    default Trial measure(Trial trial, Outcomes outcomes) throws Exception {
        return trial.withValue(evaluate(trial));
    }
}
