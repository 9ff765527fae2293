package io.github.w2bgp.acquisitions.combiner;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/**
 * The generalized product of experts (Cao and Fleet, 2014), each density raised to its weight: 1/σ̄² = Σ λₘ/σₘ² and μ̄ = σ̄² Σ λₘ μₘ/σₘ².
 * Members that are certain share all the say.
 */
public final class ProductOfExpertsCombiner implements SurrogateCombiner {
    @Override
    public String name() {
        return "product-of-experts";
    }

    @Override
    public String description() {
        return "the weighted product of the densities: the surest member counts most";
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                least = Math.min(least, predictions.get(m).deviation());
            }
        }
        // Precisions are relative to the surest member's, so that a deviation of 0 or a tiny unit does not overflow.
        double precision = 0;
        double sum = 0;
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                Gaussian member = predictions.get(m);
                double ratio = member.deviation() == least ? 1 : least / member.deviation();
                double share = weights[m] * ratio * ratio;
                precision += share;
                sum += share * member.mean();
            }
        }
        return new Gaussian(sum / precision, least / Math.sqrt(precision));
    }
}
