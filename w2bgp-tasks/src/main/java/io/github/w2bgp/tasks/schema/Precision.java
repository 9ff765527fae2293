package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/** The self-confident weights times 1/σₘ(x)², so that a member counts where it knows something. */
public final class Precision implements WeightingSchema {
    /** Returns members weighted by this schema, for those that the recipe's schema does not weigh. */
    public static Ensemble ensemble(List<Member> members, int self, SurrogateCombiner combiner) {
        return new Ensemble(members, new Precision().weights(WeightingContext.of(members, self)), combiner);
    }

    @Override
    public String name() {
        return "precision";
    }

    @Override
    public String description() {
        return "self-confident, times each member's certainty at the point";
    }

    @Override
    public Weights weights(WeightingContext context) {
        double[] prior = SelfConfident.shares(context, 0.5);
        return forecast -> {
            List<Gaussian> predictions = forecast.predictions();
            double least = Double.POSITIVE_INFINITY;
            for (Gaussian prediction : predictions) {
                least = Math.min(least, prediction.deviation());
            }
            double[] shares = new double[prior.length];
            for (int m = 0; m < shares.length; m++) {
                // Relative to the surest member, so that a deviation of 0 or a tiny unit does not overflow.
                double deviation = predictions.get(m).deviation();
                double ratio = deviation == least ? 1 : least / deviation;
                shares[m] = prior[m] * ratio * ratio;
            }
            return Weights.normalize(shares);
        };
    }
}
