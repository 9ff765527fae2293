package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.plugin.Plugin;

/** The SPI for how much each member counts. */
public interface WeightingSchema extends Plugin {
    /** Returns the weights for one suggestion: {@link Weights#fixed}, or a function of the point and the predictions there. */
    Weights weights(WeightingContext context);
}
