package io.github.w2bgp.api.search;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Plugin;

/** The SPI for how much a point is worth trying, given the prediction there. The objective is minimized. */
public interface Acquisition extends Plugin {
    /** Returns the worth, larger for better and never NaN. It should be smooth in the prediction. */
    double score(Gaussian prediction, AcquisitionContext context);
}
