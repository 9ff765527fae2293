package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Trial;
import java.util.Map;

/** An expensive function with several outcomes. It is called and interrupted as an {@link Evaluator} is. */
@FunctionalInterface
public interface OutcomeFunction {
    /**
     * Returns the outcomes at the trial's point by name, as an {@link OutcomeReader} reads them.
     *
     * @throws TrialLostException if the fault is not the point's; the trial is evaluated again
     * @throws Exception if the trial failed; the message is kept as the reason
     */
    Map<String, ? extends Number> apply(Trial trial) throws Exception;
}
