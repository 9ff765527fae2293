package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Steers a search away from where trials fail, with no penalty value from the user. */
final class FailurePenalty {
    // Below this chance, failures may be bad luck, and the search must be free to creep toward the edge of a cliff.
    private static final double TOLERATED = 0.25;
    private static final double STEEPNESS = 40;
    private static final int MOST_TRIALS = 400;

    private FailurePenalty() {}

    /**
     * Scores the barycenter of the ensemble and the certain, worst result, whose weight grows with the chance of failure.
     * That works for any acquisition, and leaves the model of the objective undistorted.
     */
    static Score score(
            TaskContext context, Ensemble ensemble, double worst, ToDoubleBiFunction<double[], Gaussian> worth) {
        Ensemble active = ensemble.active();
        Optional<Surrogate> classifier = classifier(context);
        if (classifier.isEmpty()) {
            return new Score(
                    active.surrogates(), forecast -> worth.applyAsDouble(forecast.point(), active.combine(forecast)));
        }
        int size = active.members().size();
        List<Surrogate> surrogates = new ArrayList<>(active.surrogates());
        surrogates.add(classifier.get());
        Gaussian failure = new Gaussian(worst, 0);
        return new Score(surrogates, forecast -> {
            Gaussian success = active.combine(
                    new Forecast(forecast.point(), forecast.predictions().subList(0, size)));
            double weight = weight(forecast.predictions().get(size));
            return worth.applyAsDouble(
                    forecast.point(), Wasserstein.barycenter(List.of(success, failure), 1 - weight, weight));
        });
    }

    /** Returns what failure takes from the logarithm of an improvement: about as much as a limit would. */
    static double logPenalty(Gaussian chance) {
        return -STEEPNESS * Math.pow(weight(chance), 2);
    }

    /** Returns how much failure counts, from 0 to 0.99, given the {@link #classifier}'s prediction. */
    private static double weight(Gaussian chance) {
        return Math.max(0, Math.min(0.99, (chance.mean() - TOLERATED) / (1 - 2 * TOLERATED)));
    }

    /** Returns a least-squares classifier, a process on 1 for failed and 0 for completed, if any trial has failed. */
    static Optional<Surrogate> classifier(TaskContext context) {
        History ended = context.history().source(0).filter(trial -> !trial.isPending());
        if (ended.failed().isEmpty()) {
            return Optional.empty();
        }
        int stride = Integer.highestOneBit(Math.max(1, 2 * ended.size() / MOST_TRIALS));
        double[] labels = ended.observations().stream()
                .mapToDouble(trial -> trial.isFailed() ? 1 : 0)
                .toArray();
        Dataset thinned = new Dataset(ended.points(), labels)
                .select(IntStream.iterate(0, i -> i < ended.size(), i -> i + stride));
        return Optional.of(context.fitter().fit(context.recipe().kernels().get(0), thinned, FitOptions.PRIORS));
    }
}
