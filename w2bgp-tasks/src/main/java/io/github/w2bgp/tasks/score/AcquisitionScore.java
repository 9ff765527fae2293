package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.search.JointAcquisition;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/**
 * The recipe's acquisition of a belief, lowered where trials fail and ruled out next to running ones.
 *
 * @param smoothing whether the value to beat is the model's even without noise. The model may pass over ripples, and a
 *     lucky trough among them would look unbeatable. The paper takes the best result as it is
 */
public record AcquisitionScore(boolean smoothing) {
    /** Returns the score, from the belief about each of a context's outcomes that matters. */
    public Score score(TaskContext context, Function<TaskContext, Belief> beliefs) {
        Score score = ParetoRanking.isPlain(context.outcomes())
                ? plain(context, beliefs.apply(context))
                : new OutcomeScore(context, beliefs).score();
        return LocalPenalization.apply(context.space(), context.history().source(0), score);
    }

    private Score plain(TaskContext context, Belief belief) {
        History history = context.history().source(0);
        Dataset results = history.results();
        double incumbent = incumbent(context, belief, results, history.pending());
        Score score = FailurePenalty.score(
                context,
                belief.ensemble(),
                belief.warp().apply(Arrays.stream(results.values()).max().orElseThrow()),
                worth(context, belief, incumbent));
        return LocalRefinement.apply(belief.ensemble(), history, results, score);
    }

    static ToDoubleBiFunction<double[], Gaussian> worth(TaskContext context, Belief belief, double incumbent) {
        Acquisition acquisition = context.recipe().acquisition();
        if (acquisition instanceof JointAcquisition joint) {
            return joint.prepare(new DefaultJointContext(context, belief, incumbent));
        }
        AcquisitionContext goal = AcquisitionContext.of(incumbent);
        return (point, prediction) -> acquisition.score(prediction, goal);
    }

    /** Returns the best result, as it is or smoothed, or what a running trial is expected to give if that is better. */
    private double incumbent(TaskContext context, Belief belief, Dataset results, List<double[]> pending) {
        boolean smooth = smoothing || context.noisy();
        List<double[]> points = new ArrayList<>(pending);
        points.addAll(smooth ? Leaders.of(results) : List.of());
        double expected = privateModel(belief).predict(points).stream()
                .mapToDouble(Gaussian::mean)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return smooth ? expected : Math.min(belief.warp().apply(results.minimum()), expected);
    }

    /** Asking a remote member about one's own best points would tell it where they are. */
    static Surrogate privateModel(Belief belief) {
        Ensemble ensemble = belief.ensemble();
        return ensemble.remote() ? ensemble.surrogates().get(belief.self()) : ensemble;
    }
}
