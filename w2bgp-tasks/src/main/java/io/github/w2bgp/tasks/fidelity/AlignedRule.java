package io.github.w2bgp.tasks.fidelity;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Observation;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Aligned;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The default rule. Each cheap source is first turned into a predictor of the ground truth, and weighted by how well it
 * predicts it. The point is the best for their barycenter; it goes to a cheap source while that would remove more of
 * the uncertainty there than its share of the cost.
 */
final class AlignedRule {
    // Costs are in evaluations of the ground truth.
    private static final double CHECK_COST = 0.6;
    // A source that has fallen below this slope is not worth checking further.
    private static final double LEAST_SLOPE = 0.3;
    private static final int FEWEST_CHECKS = 4;
    private static final int MOST_CHECKS = 12;

    private static final int LONGEST_STREAK = 12;
    private static final double STREAK_COST = 1;

    // Wider than what the optimizer takes for a repeat, which it would move to a gap in the space.
    private static final double SAME = 1e-6;

    private final TaskContext context;
    private final History truth;
    private final Committee committee;
    private final Map<Integer, Aligned> cheap = new LinkedHashMap<>();
    private final Ensemble ensemble;

    AlignedRule(TaskContext context) {
        this.context = context;
        truth = context.history().source(0);
        committee = Committee.fit(context, truth.results());
        Dataset warped = committee.warp().apply(truth.results());
        List<Member> members = new ArrayList<>();
        members.add(member(0, committee.consensus(truth.pending())).withEvidence(committee.evidence()));
        for (int source = 1; source < context.sources().size(); source++) {
            History own = context.history().source(source);
            if (own.results().size() > 1) {
                Surrogate related = Committee.fit(context, own.results())
                        .consensus(Stream.concat(own.pending().stream(), Aligned.settled(truth).stream())
                                .toList());
                Aligned aligned = Aligned.fit(context, related, warped, truth.pending());
                cheap.put(source, aligned);
                members.add(member(source, aligned).withEvidence(aligned.evidence()));
            }
        }
        ensemble = context.ensemble(members, 0);
    }

    private Member member(int index, Surrogate surrogate) {
        Source source = context.sources().get(index);
        return Member.of(source.name(), surrogate).withCost(source.cost());
    }

    Model model() {
        return new Model(ensemble, committee.warp()::restore);
    }

    Optional<Proposal> propose() {
        Optional<Proposal> check = cheap.entrySet().stream()
                .filter(entry -> entry.getValue().slope() >= LEAST_SLOPE)
                .map(Map.Entry::getKey)
                .flatMap(source -> check(source).stream())
                .findFirst();
        return check.or(() -> new Chooser(context, truth, committee.warp())
                .choose(ensemble, context.random())
                .map(point -> Proposal.of(point).on(sourceFor(point))));
    }

    /** A source can only be judged where the truth is known too, so a very cheap one is tried at the truth's first points. */
    private Optional<Proposal> check(int source) {
        int affordable = (int) (CHECK_COST / relativeCost(source));
        return truth.results().points().stream()
                .limit(affordable < FEWEST_CHECKS ? 0 : Math.min(affordable, MOST_CHECKS))

                // An imported point may be off the grid, or outside the bounds or constraints.
                .map(context.space()::decode)
                .filter(context.space()::contains)
                .map(context.space()::encode)
                .filter(point -> !tried(source, point))
                .findFirst()
                .map(point -> Proposal.of(point).on(source));
    }

    private int sourceFor(double[] point) {
        double[] weights = ensemble.weights()
                .at(Forecast.of(ensemble.surrogates(), List.of(point)).get(0));
        int best = 0;
        // The ground truth removes all the uncertainty for a cost of 1.
        double bestWorth = 1;
        int member = 1;
        for (Map.Entry<Integer, Aligned> entry : cheap.entrySet()) {
            int source = entry.getKey();
            double worth = weights[member++] * entry.getValue().reducibleShare(point) / relativeCost(source);
            if (worth > bestWorth && withinAllowance(source) && !tried(source, point)) {
                best = source;
                bestWorth = worth;
            }
        }
        return best;
    }

    /** However cheap a source is, the ground truth must keep confirming what it says. */
    private boolean withinAllowance(int source) {
        int streak = 0;
        List<Observation> trials = context.history().observations();
        for (int i = trials.size() - 1; i >= 0 && trials.get(i).proposal().source() != 0; i--) {
            streak++;
        }
        return streak < LONGEST_STREAK && streak * relativeCost(source) < STREAK_COST;
    }

    private boolean tried(int source, double[] point) {
        return context.history().source(source).points().stream()
                .anyMatch(other ->
                        IntStream.range(0, point.length).allMatch(i -> Math.abs(other[i] - point[i]) < SAME));
    }

    private double relativeCost(int source) {
        return context.sources().get(source).cost() / context.sources().get(0).cost();
    }
}
