package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Chooses the next point for one stream of trials. */
public final class Chooser {
    private static final int ANCHORS = 5;

    private final TaskContext context;
    private final History history;
    private final Warp warp;
    private final Dataset results;
    private final List<double[]> leaders;

    /**
     * Prepares to choose.
     *
     * @param history the trials not to repeat, with at least one result
     * @param warp the scale on which ensembles predict
     */
    public Chooser(TaskContext context, History history, Warp warp) {
        this.context = context;
        this.history = history;
        this.warp = warp;
        results = history.results();
        leaders = results.best(ANCHORS).points();
    }

    /** Returns the point with the best acquisition, or nothing if all have been tried. */
    public Optional<double[]> choose(Ensemble ensemble, RandomGenerator random) {
        return context.search().maximize(score(ensemble), options(), random);
    }

    /** Returns the acquisition of the ensemble, lowered where trials fail and ruled out next to pending ones. */
    public Score score(Ensemble ensemble) {
        return Spacing.apply(context.space(), history.pending(), acquisition(ensemble));
    }

    private Score acquisition(Ensemble ensemble) {
        double incumbent = incumbent(ensemble);
        if (history.failed().isEmpty()) {
            return ensemble.score(context.recipe().acquisition(), incumbent);
        }
        double worst = warp.apply(Arrays.stream(results.values()).max().orElseThrow());
        return Hazard.score(context, history, ensemble, incumbent, worst);
    }

    /** Returns the profile's search, near the best results and without repeats. */
    public SearchOptions options() {
        return (context.profile() == Profile.PAPER ? SearchOptions.SINGLE_START : SearchOptions.SCREENED)
                .near(leaders)
                .excluding(context.noisy() ? List.of() : history.points());
    }

    /**
     * The best smoothed result, or what a pending trial is expected to give. Even without noise the model may pass over
     * ripples, and a lucky trough among them would look unbeatable. The paper takes the best result as it is.
     */
    private double incumbent(Ensemble ensemble) {
        boolean smooth = context.noisy() || context.profile() != Profile.PAPER;
        List<double[]> points = new ArrayList<>(history.pending());
        points.addAll(smooth ? leaders : List.of());
        // Asking a remote member about one's own best points would tell it where they are.
        Surrogate model = Stream.concat(Stream.of(ensemble), ensemble.surrogates().stream())
                .filter(surrogate -> !surrogate.remote())
                .findFirst()
                .orElseThrow();
        double expected =
                model.predict(points).stream().mapToDouble(Gaussian::mean).min().orElse(Double.POSITIVE_INFINITY);
        return smooth ? expected : Math.min(warp.apply(results.minimum()), expected);
    }
}
