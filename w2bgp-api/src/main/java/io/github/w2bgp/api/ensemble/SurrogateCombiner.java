package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Plugin;
import java.util.List;

/** The SPI for turning the members' predictions at one point into one prediction. */
public interface SurrogateCombiner extends Plugin {
    /**
     * Combines at least one prediction. A prediction with weight 0 must have no effect.
     *
     * @param weights one for each prediction: none negative, and summing to 1
     */
    Gaussian combine(List<Gaussian> predictions, double[] weights);
}
