package io.github.w2bgp.api.search;

import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.model.JointPrediction;
import io.github.w2bgp.api.plugin.PluginException;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What a {@link JointAcquisition} knows for one suggestion. Tasks implement it; a method that a later release adds will
 * have a default. Not thread-safe.
 */
public interface JointContext {
    /** Returns the value to beat, y⁺, in the units of the predictions. */
    double incumbent();

    /** Returns the points of the trials that are running. The posterior already expects no surprise there. */
    List<double[]> pending();

    /** Returns from one to a few hundred points that may be suggested: some spread about, and some promising. */
    List<double[]> candidates();

    /**
     * Returns the joint posterior at any points of the unit cube.
     *
     * @throws PluginException if no member knows its correlations, as under a user's own {@link Fitter}
     */
    JointPrediction posterior(List<double[]> points);

    /** Returns the randomness to draw with. */
    RandomGenerator random();
}
