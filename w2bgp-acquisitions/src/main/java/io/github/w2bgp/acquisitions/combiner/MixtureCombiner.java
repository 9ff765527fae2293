package io.github.w2bgp.acquisitions.combiner;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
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
        double mean = Wasserstein.barycenter(predictions, weights).mean();
        // Squares are taken in units of the widest term, so that they neither overflow nor vanish.
        double unit = Double.MIN_NORMAL;
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                Gaussian member = predictions.get(m);
                unit = Math.max(unit, Math.max(member.deviation(), Math.abs(member.mean() - mean)));
            }
        }
        double variance = 0;
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                double spread = predictions.get(m).deviation() / unit;
                double offset = (predictions.get(m).mean() - mean) / unit;
                variance += weights[m] * (spread * spread + offset * offset);
            }
        }
        return new Gaussian(mean, unit * Math.sqrt(variance));
    }
}
