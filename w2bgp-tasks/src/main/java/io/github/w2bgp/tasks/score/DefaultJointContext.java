package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.JointPrediction;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.search.JointContext;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The context of a joint acquisition for one suggestion. */
final class DefaultJointContext implements JointContext {
    private static final int MOST_CANDIDATES = 256;

    private final TaskContext context;
    private final History history;
    private final Ensemble ensemble;
    private final double incumbent;
    private @Nullable List<double[]> candidates;

    DefaultJointContext(TaskContext context, Belief belief, double incumbent) {
        this.context = context;
        this.incumbent = incumbent;
        history = context.history().source(0);
        ensemble = belief.ensemble();
    }

    @Override
    public double incumbent() {
        return incumbent;
    }

    @Override
    public List<double[]> pending() {
        return history.pending();
    }

    @Override
    public List<double[]> candidates() {
        if (candidates == null) {
            candidates = screened();
        }
        return candidates;
    }

    /**
     * Only the search knows which points are allowed, so these are the ones that it asks about on its way to the lowest
     * confidence bound.
     */
    private List<double[]> screened() {
        List<double[]> seen = Collections.synchronizedList(new ArrayList<>());
        Surrogate recorder = new Surrogate() {
            @Override
            public List<Gaussian> predict(List<double[]> points) {
                points.forEach(point -> seen.add(point.clone()));
                return ensemble.predict(points);
            }

            @Override
            public Tangent tangent(double[] point) {
                return ensemble.tangent(point);
            }

            @Override
            public boolean remote() {
                return ensemble.remote();
            }
        };
        Score bound = new Score(List.of(recorder), forecast -> {
            Gaussian prediction = forecast.predictions().get(0);
            return prediction.deviation() - prediction.mean();
        });
        SearchOptions options = Leaders.near(SearchOptions.SCREENED, context);
        double[] best = context.search()
                .maximize(bound, options, context.random())
                .orElse(options.anchors().get(0));
        int stride = 1 + seen.size() / (MOST_CANDIDATES + MOST_CANDIDATES / 8);
        return Stream.concat(
                        Stream.of(best),
                        IntStream.iterate(0, i -> i < seen.size(), i -> i + stride)
                                .mapToObj(seen::get))
                .toList();
    }

    @Override
    public JointPrediction posterior(List<double[]> points) {
        return JointPrediction.of(ensemble, points)
                .orElseThrow(() -> new PluginException(
                        "acquisition '" + context.recipe().acquisition().name()
                                + "' needs the joint posterior, and no member knows its correlations; a Fitter's processes"
                                + " give them by Surrogate.correlations"));
    }

    @Override
    public RandomGenerator random() {
        return context.random();
    }
}
