package io.github.w2bgp.api.search;

/** What an {@link Acquisition} knows beside the prediction. Immutable. */
public final class AcquisitionContext {
    private final double incumbent;

    private AcquisitionContext(double incumbent) {
        this.incumbent = incumbent;
    }

    /** Returns the context for a given value to beat. */
    public static AcquisitionContext of(double incumbent) {
        return new AcquisitionContext(incumbent);
    }

    /** Returns the value to beat, y⁺, in the units of the prediction. */
    public double incumbent() {
        return incumbent;
    }
}
