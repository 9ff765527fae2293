package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Warp;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The belief about one outcome that matters.
 *
 * @param index its place among the study's outcomes
 * @param wanted the outcome, with its target, limits and reference on the belief's scale
 */
record OutcomeModel(int index, Outcome wanted, Belief belief) {
    private static final double LEAST_DEVIATION = 1e-12;

    /** Returns a model for each objective and each limited outcome that has a value on the ground truth. */
    static List<OutcomeModel> of(TaskContext context, Function<TaskContext, Belief> beliefs) {
        List<Outcome> outcomes = context.outcomes();
        List<Observation> trials = context.history().source(0).observations();
        List<Integer> modelled = IntStream.range(0, outcomes.size())
                .filter(k -> outcomes.get(k).isObjective() || outcomes.get(k).isLimited())
                .filter(k ->
                        trials.stream().anyMatch(trial -> trial.measurement(k).isPresent()))
                .boxed()
                .toList();
        return context.parallel(modelled, k -> {
            Belief belief = beliefs.apply(context.forOutcome(k));
            return new OutcomeModel(k, warped(outcomes.get(k), belief.warp()), belief);
        });
    }

    private static Outcome warped(Outcome outcome, Warp warp) {
        Outcome warped = switch (outcome.preference()) {
            case MATCH ->
                Outcome.match(outcome.name(), warp.apply(outcome.target().orElseThrow()));
            case NONE -> Outcome.recorded(outcome.name());
            default -> Outcome.minimize(outcome.name());
        };
        // Rounding must not let two numbers meet.
        warped = outcome.min().isPresent()
                ? warped.atLeast(Math.nextDown(warp.apply(outcome.min().getAsDouble())))
                : warped;
        warped = outcome.max().isPresent()
                ? warped.atMost(warp.apply(outcome.max().getAsDouble()))
                : warped;
        return outcome.reference().isPresent()
                ? warped.withReference(
                        Math.nextUp(warp.apply(outcome.reference().getAsDouble())))
                : warped;
    }

    /**
     * Returns each trial's value on the belief's scale: the model's, which smooths away noise and fills in what is not
     * measured yet. Whether an exact measurement is within a limit is a fact, though, and there it stands.
     */
    double[] values(List<Observation> trials, boolean noisy) {
        List<Gaussian> predictions = AcquisitionScore.privateModel(belief)
                .predict(trials.stream().map(trial -> trial.proposal().point()).toList());
        return IntStream.range(0, trials.size())
                .mapToDouble(i -> trials.get(i)
                        .measurement(index)
                        .filter(known ->
                                wanted.isLimited() && known.standardError().orElse(noisy ? 1 : 0) == 0)
                        .map(known -> belief.warp().apply(known.value()))
                        .orElse(predictions.get(i).mean()))
                .toArray();
    }

    /** Returns ln P(min ≤ Y ≤ max), with a slope however far outside the prediction is. */
    double logProbabilityWithin(Gaussian prediction) {
        if (!wanted.isLimited()) {
            return 0;
        }
        double deviation = Math.max(LEAST_DEVIATION, prediction.deviation());
        double aboveMin = (prediction.mean() - wanted.min().orElse(Double.NEGATIVE_INFINITY)) / deviation;
        double belowMax = (wanted.max().orElse(Double.POSITIVE_INFINITY) - prediction.mean()) / deviation;
        double nearer = logCdf(Math.min(aboveMin, belowMax));
        double overshoot = logCdf(-Math.max(aboveMin, belowMax));
        return nearer + Math.log(Math.max(Double.MIN_NORMAL, -Math.expm1(overshoot - nearer)));
    }

    private static double logCdf(double z) {
        double x = -z / Math.sqrt(2);
        return z > -1 ? Math.log(Erfc.value(x) / 2) : Math.log(Erfcx.value(x) / 2) - x * x;
    }
}
