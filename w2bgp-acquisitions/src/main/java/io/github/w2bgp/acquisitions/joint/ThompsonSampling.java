package io.github.w2bgp.acquisitions.joint;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.JointPrediction;
import io.github.w2bgp.api.search.JointAcquisition;
import io.github.w2bgp.api.search.JointContext;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Thompson sampling (1933): the least of one draw from the joint posterior. The draw is made at the candidates, and lies
 * as many deviations from the mean at any other point as at the nearest of them.
 */
public final class ThompsonSampling implements JointAcquisition {
    @Override
    public String name() {
        return "thompson";
    }

    @Override
    public String description() {
        return "the best point of one random function that the model finds plausible";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public ToDoubleBiFunction<double[], Gaussian> prepare(JointContext context) {
        List<double[]> candidates = context.candidates();
        JointPrediction posterior = context.posterior(candidates);
        double[] draw = posterior.draw(context.random());
        return (point, prediction) -> {
            int nearest = nearest(point, candidates);
            Gaussian there = posterior.marginals().get(nearest);
            double z = there.deviation() == 0 ? 0 : (draw[nearest] - there.mean()) / there.deviation();
            return -(prediction.mean() + z * prediction.deviation());
        };
    }

    private static int nearest(double[] point, List<double[]> candidates) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < candidates.size(); c++) {
            double squares = 0;
            for (int i = 0; i < point.length; i++) {
                squares += Math.pow(point[i] - candidates.get(c)[i], 2);
            }
            nearest = squares < least ? c : nearest;
            least = Math.min(least, squares);
        }
        return nearest;
    }
}
