package io.github.w2bgp.api.outcome;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Plugin;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The SPI for the rule that joins several objectives into the worth of a point. Limits are weighed apart from it. */
public interface TradeOff extends Plugin {
    /**
     * Does the work for one suggestion, and returns the logarithm of the improvement that a point is expected to bring,
     * given one prediction for each objective. It is never NaN, and should be smooth in the predictions. The logarithm
     * of the chance to be within the limits is added to it.
     */
    ToDoubleFunction<List<Gaussian>> prepare(TradeOffContext context);
}
