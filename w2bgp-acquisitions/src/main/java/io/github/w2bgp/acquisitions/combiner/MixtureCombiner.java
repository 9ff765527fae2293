package io.github.w2bgp.acquisitions.combiner;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/**
 * The Gaussian with the mean and variance of the mixture: μ̄ = Σ λₘ μₘ and σ̄² = Σ λₘ (σₘ² + (μₘ − μ̄)²). Unlike the
 * barycenter, it grows less certain where the members disagree.
 */
public final class MixtureCombiner implements SurrogateCombiner {
    @Override
    public String name() {
        return "mixture";
    }

    @Override
    public String description() {
        return "the mean and variance of the weighted mixture: disagreement adds to the uncertainty";
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        return WidenedBarycenterCombiner.widen(predictions, weights, 1);
    }
}
