package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.score.ParetoRanking;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trials before the model's own: a design on each source, and the optima of earlier studies in place of most of the
 * ground truth's design.
 */
public record InformedStart(RelatedModels related) {
    private static final int PROBES_OF_EARLIER = 2;
    // In evaluations of the ground truth.
    private static final double CHECK_COST = 0.6;
    // A source that has fallen below this slope is not worth checking further.
    private static final double LEAST_SLOPE = 0.3;
    private static final int FEWEST_CHECKS = 4;
    private static final int MOST_CHECKS = 12;

    /** Deals out the sources' designs in turn, so that a short budget leaves none of them out. */
    public List<Proposal> plan(TaskContext context) {
        if (!related.aligningSources() && context.sources().size() > 1 && !ParetoRanking.isPlain(context.outcomes())) {
            throw new IllegalArgumentException("the paper's rule for sources takes one objective, with no limit and no"
                    + " value to match; use the default profile");
        }
        return Interleaving.of(IntStream.range(0, context.sources().size())
                .mapToObj(source -> (source == 0 ? onTruth(context) : context.design(source))
                        .stream().map(point -> Proposal.of(point).on(source)).toList())
                .toList());
    }

    /** Each earlier study's optimum, and two points of the usual design to find out which studies to trust. */
    private List<double[]> onTruth(TaskContext context) {
        List<double[]> design = context.design(0);
        if (context.earlier().isEmpty()) {
            return design;
        }
        return Stream.concat(
                        context.earlier().values().stream().flatMap(results -> optimum(context, results).stream()),
                        design.stream().limit(PROBES_OF_EARLIER))
                .toList();
    }

    private Optional<double[]> optimum(TaskContext context, Dataset results) {
        Belief belief = related.base().fit(context, results);
        Surrogate model = EarlierStudySurrogate.of(belief.consensus(), results);
        Outcome wanted = context.outcomes().get(0);
        Outcome objective = wanted.target().isEmpty()
                ? wanted
                : Outcome.match(
                        wanted.name(), belief.warp().apply(wanted.target().getAsDouble()));
        Score lowest = new Score(List.of(model), forecast -> {
            Gaussian prediction = forecast.predictions().get(0);
            // Pessimism keeps the point where the earlier study has really been.
            return -(objective.loss(prediction.mean()) + prediction.deviation());
        });
        return context.search()
                .maximize(lowest, SearchOptions.SCREENED.near(results.best(1).points()), context.random());
    }

    /** Returns a trial that the results so far add to the start, if there is one. */
    public Optional<Proposal> extend(TaskContext context) {
        if (context.history().source(0).results().size() < 2) {
            return Optional.empty();
        }
        return restOfDesign(context).or(() -> check(context));
    }

    /** While no earlier study looks better than none, goes on as a cold start would. */
    private Optional<Proposal> restOfDesign(TaskContext context) {
        if (context.earlier().isEmpty()) {
            return Optional.empty();
        }
        int next = context.history().source(0).size() - context.earlier().size();
        return context.design(0).stream()
                .skip(Math.max(0, next))
                .findFirst()
                .filter(point -> {
                    List<Member> members = related.fit(context).ensemble().members();
                    return members.stream()
                            .noneMatch(
                                    member -> member.evidence() > members.get(0).evidence());
                })
                .map(Proposal::of);
    }

    /** A source can only be judged where the truth is known too, so a very cheap one is tried at the truth's first points. */
    private Optional<Proposal> check(TaskContext context) {
        List<Integer> sources = related.informed(context);
        for (int s = 0; s < sources.size(); s++) {
            Optional<Proposal> check = check(context, sources.get(s));
            if (check.isPresent()
                    && related.fit(context).ensemble().surrogates().get(1 + s)
                            instanceof AutoregressiveSurrogate aligned
                    && aligned.slope() >= LEAST_SLOPE) {
                return check;
            }
        }
        return Optional.empty();
    }

    private static Optional<Proposal> check(TaskContext context, int source) {
        int affordable = (int) (CHECK_COST / VarianceReductionSelector.relativeCost(context, source));
        return context.history().source(0).results().points().stream()
                .limit(affordable < FEWEST_CHECKS ? 0 : Math.min(affordable, MOST_CHECKS))
                // An imported point may be off the grid, or outside the bounds or constraints.
                .map(context.space()::decode)
                .filter(context.space()::contains)
                .map(context.space()::encode)
                .filter(point -> !VarianceReductionSelector.tried(context, source, point))
                .findFirst()
                .map(point -> Proposal.of(point).on(source));
    }
}
