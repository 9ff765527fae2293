package io.github.w2bgp.api.model;

import java.util.function.UnaryOperator;

/** How a {@link Fitter} chooses lengthscales and noise. Immutable. */
public final class FitOptions {
    /** The paper's way: the largest likelihood, with lengthscales of at most 2, and no noise. */
    public static final FitOptions LIKELIHOOD = new FitOptions(false, false, false, false, UnaryOperator.identity());

    /** The most probable lengthscales and noise under priors, which keep them sensible on little data. */
    public static final FitOptions PRIORS = new FitOptions(true, false, false, false, UnaryOperator.identity());

    private final boolean priors;
    private final boolean noisy;
    private final boolean fullMetric;
    private final boolean quick;
    private final UnaryOperator<Dataset> transform;

    private FitOptions(
            boolean priors, boolean noisy, boolean fullMetric, boolean quick, UnaryOperator<Dataset> transform) {
        this.priors = priors;
        this.noisy = noisy;
        this.fullMetric = fullMetric;
        this.quick = quick;
        this.transform = transform;
    }

    /** Returns these options for results that are, or are not, expected to be noisy. */
    public FitOptions withNoise(boolean expected) {
        return new FitOptions(priors, expected, fullMetric, quick, transform);
    }

    /**
     * Returns these options for a process that models transformed values. Lengthscales are fitted to the transform of
     * the older observations alone, so a transform that adapts to its data does not force a new fit at every result.
     */
    public FitOptions withTransform(UnaryOperator<Dataset> function) {
        return new FitOptions(priors, noisy, fullMetric, quick, function);
    }

    /**
     * Returns these options for a kernel of the distances |L·Δ|ᵢ with a fitted matrix L, which can follow a valley that
     * runs across the axes. See {@link Fitter#handlesFullMetric()}.
     */
    public FitOptions withFullMetric() {
        return new FitOptions(priors, noisy, true, quick, transform);
    }

    /** Returns these options for a model that is tuned anew at every result, and for which rough lengthscales will do. */
    public FitOptions withQuickTuning() {
        return new FitOptions(priors, noisy, fullMetric, true, transform);
    }

    /** Returns whether a fitter may save time by tuning roughly. */
    public boolean quickTuning() {
        return quick;
    }

    /** Returns whether a full metric is wanted. */
    public boolean fullMetric() {
        return fullMetric;
    }

    /** Returns whether priors are used. */
    public boolean priors() {
        return priors;
    }

    /** Returns whether noise is expected. */
    public boolean noisy() {
        return noisy;
    }

    /** Returns the data with its values as the process models them. */
    public Dataset transform(Dataset data) {
        return transform.apply(data);
    }
}
