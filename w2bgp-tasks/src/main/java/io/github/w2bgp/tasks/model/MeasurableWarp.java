package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Warp;
import java.util.Arrays;

/** A warp that knows its slope, so that likelihoods under different warps can be compared. */
interface MeasurableWarp extends Warp {
    /** Returns the logarithm of the derivative at a result. */
    double logSlope(double result);

    /** Returns what to add to a log-likelihood on the warped scale to make it one of the results themselves. */
    default double logJacobian(Dataset data) {
        return Arrays.stream(data.values()).map(this::logSlope).sum();
    }
}
