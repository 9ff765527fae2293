package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.score.Leaders;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A start on a cheap source. The design is run on it, and it is optimized alone for a while; the ground truth then begins
 * at its best points and goes on as after an earlier study. The two share their design, so each point of it that the
 * truth tries also tests the source.
 *
 * @param alone suggests a point from a history in which one source stands for the ground truth
 */
public record ScoutingStart(WarmStart warm, BiFunction<TaskContext, History, Optional<Proposal>> alone) {
    // Costs are in evaluations of the ground truth.
    private static final double DEAREST_SCOUT = 0.25;
    private static final double SCOUTING_PER_DESIGN_POINT = 0.6;
    private static final int MOST_DESIGNS_OF_SCOUTING = 12;
    private static final int LEADS = 2;
    // What the other sources may each spend on being tested, as a share of what the ground truth has.
    private static final double TESTING_SHARE = 0.05;
    // What a very cheap source may spend on that at once.
    private static final double TESTING_ADVANCE = 0.3;
    private static final double VERY_CHEAP = 0.11;
    // A source that has fallen below this slope is not worth testing further.
    private static final double LEAST_SLOPE = 0.3;
    private static final int MOST_TESTS = 12;

    /** Plans the scout's design or, without a scout, the ground truth's start. */
    public List<Proposal> plan(TaskContext context) {
        OptionalInt scout = scout(context);
        if (scout.isEmpty()) {
            return warm.onTruth(context).stream()
                    .limit(context.earlier().isEmpty() ? longest(context.space()) : Long.MAX_VALUE)
                    .map(Proposal::of)
                    .toList();
        }
        return Stream.concat(warm.optima(context).stream(), context.design(0).stream())
                .map(point -> Proposal.of(point).on(scout.getAsInt()))
                .toList();
    }

    /** A coarse grid has little room between its points, so a model may begin once each choice has had its chance. */
    private static long longest(SearchSpace space) {
        return !space.isCoarse()
                ? Long.MAX_VALUE
                : space.parameters().stream()
                        .filter(ChoiceParameter.class::isInstance)
                        .mapToLong(choice -> choice.levels().orElseThrow())
                        .reduce(space.dimension() + 1L, Math::max);
    }

    /** Returns a trial that the results so far add to the start, if there is one. */
    public Optional<Proposal> extend(TaskContext context) {
        OptionalInt scout = scout(context);
        return (scout.isEmpty() ? warm.extend(context) : follow(context, scout.getAsInt())).or(() -> test(context));
    }

    /** Of the sources that are cheap enough, the dearest is likely to be the closest. */
    private static OptionalInt scout(TaskContext context) {
        return IntStream.range(1, context.sources().size())
                .filter(source -> Sources.relativeCost(context, source) <= DEAREST_SCOUT)
                .boxed()
                .max(Comparator.comparingDouble(source -> Sources.relativeCost(context, source)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private Optional<Proposal> follow(TaskContext context, int scout) {
        History cheap = context.history().source(scout);
        History truth = context.history().source(0);
        int design = context.design(0).size();
        if (truth.size() >= design + LEADS) {
            return Optional.empty();
        }
        if (cheap.results().size() < 2) {
            return warm.restOfDesign(context, 0);
        }
        double trials = design
                * Math.min(MOST_DESIGNS_OF_SCOUTING, SCOUTING_PER_DESIGN_POINT / Sources.relativeCost(context, scout));
        Optional<Proposal> scouting = truth.size() == 0 && cheap.size() < trials
                ? alone.apply(context, cheap.asGroundTruth()).map(proposal -> proposal.on(scout))
                : Optional.empty();
        return scouting.or(() -> truth.size() < LEADS ? lead(context, cheap) : Optional.empty())
                .or(() -> warm.restOfDesign(context, LEADS));
    }

    /** Returns the scout's best point that the ground truth has not tried. */
    private static Optional<Proposal> lead(TaskContext context, History cheap) {
        Dataset ranked = Leaders.ranked(context.outcomes(), cheap);
        return untried(context, 0, ranked.best(ranked.size()).points().stream());
    }

    /** A source can only be judged where the truth is known too, so each is tried at the truth's first points. */
    private Optional<Proposal> test(TaskContext context) {
        List<double[]> known = context.history().source(0).results().points();
        for (int source = 1; source < context.sources().size() && known.size() >= 2; source++) {
            double cost = Sources.relativeCost(context, source);
            int affordable = (int) (((cost <= VERY_CHEAP ? TESTING_ADVANCE : 0) + TESTING_SHARE * known.size()) / cost);
            Optional<Proposal> test = untried(context, source, known.stream().limit(Math.min(affordable, MOST_TESTS)));
            if (test.isPresent() && !misleads(context, source)) {
                return test;
            }
        }
        return Optional.empty();
    }

    private boolean misleads(TaskContext context, int source) {
        int position = warm.related().informed(context).indexOf(source);
        return position >= 0
                && context.history().source(source).results().size() > WarmStart.PROBES + 1
                && warm.related().fit(context).ensemble().surrogates().get(1 + position)
                        instanceof AutoregressiveSurrogate aligned
                && aligned.slope() < LEAST_SLOPE;
    }

    private static Optional<Proposal> untried(TaskContext context, int source, Stream<double[]> points) {
        // An imported point may be off the grid, or outside the bounds or constraints.
        return points.map(context.space()::decode)
                .filter(context.space()::contains)
                .map(context.space()::encode)
                .filter(point -> !Sources.tried(context, source, point))
                .findFirst()
                .map(point -> Proposal.of(point).on(source));
    }
}
