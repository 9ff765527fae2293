package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steers a search away from where trials fail, with no penalty value from the user. */
final class Hazard {
    // Below this chance, failures may be bad luck, and the search must be free to creep toward the edge of a cliff.
    private static final double TOLERATED = 0.25;
    private static final int MOST_TRIALS = 400;

    private Hazard() {}

    /**
     * Scores the barycenter of the ensemble and a certain, bad result, whose weight grows with the chance of failure.
     * That works for any acquisition, and leaves the model of the objective undistorted.
     */
    static Score score(TaskContext context, History history, Ensemble ensemble, double incumbent, double worst) {
        Ensemble active = ensemble.active();
        int size = active.members().size();
        List<Surrogate> surrogates = new ArrayList<>(active.surrogates());
        surrogates.add(context.fitter().fit(context.recipe().kernels().get(0), outcomes(history), FitOptions.PRIORS));
        Gaussian failure = new Gaussian(worst, 0);
        AcquisitionContext goal = AcquisitionContext.of(incumbent);
        return new Score(surrogates, forecast -> {
            Gaussian success = active.combine(
                    new Forecast(forecast.point(), forecast.predictions().subList(0, size)));
            double chance = forecast.predictions().get(size).mean();
            double weight = Math.max(0, Math.min(0.99, (chance - TOLERATED) / (1 - 2 * TOLERATED)));
            return context.recipe()
                    .acquisition()
                    .score(Wasserstein.barycenter(List.of(success, failure), 1 - weight, weight), goal);
        });
    }

    /** Returns 1 for each failed trial and 0 for each completed one, thinned evenly if there are very many. */
    private static Dataset outcomes(History history) {
        List<Observation> ended = history.observations().stream()
                .filter(trial -> !trial.isPending())
                .toList();
        int stride = Integer.highestOneBit(Math.max(1, 2 * ended.size() / MOST_TRIALS));
        return new Dataset(
                        ended.stream().map(trial -> trial.proposal().point()).toList(),
                        ended.stream()
                                .mapToDouble(trial -> trial.isFailed() ? 1 : 0)
                                .toArray())
                .select(IntStream.iterate(0, i -> i < ended.size(), i -> i + stride));
    }
}
