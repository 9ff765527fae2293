package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;

/**
 * Sends a point to a cheap source while that would remove more of the uncertainty there than its share of the cost. The
 * ratio is that of Huang, Allen, Notz and Miller (2006), times the weight that the source has earned.
 */
public record VarianceReductionSelector(RelatedModels related) {
    private static final int LONGEST_STREAK = 12;
    // In evaluations of the ground truth.
    private static final double STREAK_COST = 1;

    /** Returns the index of the source to try a point on. */
    public int select(TaskContext context, double[] point) {
        List<Integer> sources = related.informed(context);
        if (sources.isEmpty()) {
            return 0;
        }
        Ensemble ensemble = related.fit(context).ensemble();
        double[] weights = ensemble.weights().constant().orElseThrow();
        int best = 0;
        // The ground truth removes all the uncertainty for a cost of 1.
        double bestWorth = 1;
        for (int s = 0; s < sources.size(); s++) {
            int source = sources.get(s);
            if (ensemble.surrogates().get(1 + s) instanceof AutoregressiveSurrogate aligned) {
                double worth = weights[1 + s] * aligned.reducibleShare(point) / Sources.relativeCost(context, source);
                if (worth > bestWorth
                        && withinAllowance(context, source)
                        && !Sources.tried(context, source, point)
                        && !Sources.isBusyNear(context, source, point)) {
                    best = source;
                    bestWorth = worth;
                }
            }
        }
        return best;
    }

    /** However cheap a source is, the ground truth must keep confirming what it says. */
    private static boolean withinAllowance(TaskContext context, int source) {
        int streak = 0;
        List<Observation> trials = context.history().observations();
        for (int i = trials.size() - 1; i >= 0 && trials.get(i).proposal().source() != 0; i--) {
            streak++;
        }
        return streak < LONGEST_STREAK && streak * Sources.relativeCost(context, source) < STREAK_COST;
    }
}
