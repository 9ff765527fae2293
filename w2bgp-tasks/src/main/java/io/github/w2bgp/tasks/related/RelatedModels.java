package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Warp;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.KernelEnsemble;
import io.github.w2bgp.tasks.model.Thinning;
import io.github.w2bgp.tasks.schema.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the belief about the ground truth with one member for each cheap source and each earlier study. The members
 * stand in that order, the sources being those {@link #informed}.
 *
 * @param base fits the related results
 * @param aligningSources whether a source is first turned into a predictor of the truth. The paper takes it as it is
 */
public record RelatedModels(KernelEnsemble base, boolean aligningSources) {
    private static final double RANK_WEIGHT = 2;
    // In nats: whoever names an earlier study expects it to be related.
    private static final double HEAD_START = 1;

    /** Returns the joined belief, weighted by evidence, or the given one if there is nothing related. */
    public Belief join(TaskContext context, Belief own) {
        List<Integer> sources = informed(context);
        if (sources.isEmpty() && context.earlier().isEmpty()) {
            return own;
        }
        History truth = context.history().source(0);
        Dataset warped = own.warp().apply(truth.results());
        Source first = context.sources().get(0);
        List<Member> members = new ArrayList<>();
        members.add(Member.of(context.sources().size() > 1 ? first.name() : "this study", own.consensus())
                .withCost(first.cost())
                .withEvidence(own.evidence()));
        sources.forEach(source -> members.add(source(context, source, own.warp())));
        context.earlier().forEach((name, results) -> members.add(earlier(context, name, results, warped)));
        return own.with(Evidence.ensemble(members, context.recipe().combiner()), 0);
    }

    /** Returns the belief of the base model alone about the ground truth, joined with what is related. */
    Belief fit(TaskContext context) {
        return join(context, ofSource(context, 0));
    }

    /** Returns the cheap sources that have enough results for a model. */
    List<Integer> informed(TaskContext context) {
        return IntStream.range(1, context.sources().size())
                .filter(source -> context.history().source(source).results().size() > (aligningSources ? 1 : 0))
                .boxed()
                .toList();
    }

    /** Returns the belief about one source from its own trials. */
    Belief ofSource(TaskContext context, int source) {
        History own = context.history().source(source);
        return base.fit(context, own.results()).believing(own.pending());
    }

    private Member source(TaskContext context, int index, Warp warp) {
        Source source = context.sources().get(index);
        Belief belief = ofSource(context, index);
        Member member = aligningSources
                ? closest(context, source.name(), belief, warp)
                : Member.of(source.name(), belief.consensus());
        return member.withCost(source.cost());
    }

    /** A source may follow the truth in its own warp or, if it is a close one, in the units that it is measured in. */
    private static Member closest(TaskContext context, String name, Belief source, Warp warp) {
        Dataset truth = context.history().source(0).results();
        Stream<Surrogate> calibrated =
                LeastSquares.calibrate(source.restored(), Thinning.of(truth))
                        .map(model -> model.map(warp::apply))
                        .stream();
        return Stream.concat(Stream.of(source.consensus()), calibrated)
                .map(model -> aligned(context, name, model, warp.apply(truth)))
                .max(Comparator.comparingDouble(Member::evidence))
                .orElseThrow();
    }

    private Member earlier(TaskContext context, String name, Dataset results, Dataset warped) {
        Surrogate model = EarlierStudySurrogate.of(base.fit(context, results).consensus(), results);
        Member member = aligned(context, name, model, warped);
        return member.withEvidence(
                member.evidence() + RANK_WEIGHT * RankAgreement.evidence(model, warped) + HEAD_START);
    }

    private static Member aligned(TaskContext context, String name, Surrogate related, Dataset warped) {
        History truth = context.history().source(0);
        AutoregressiveSurrogate aligned = AutoregressiveSurrogate.fit(
                context, related.believing(AutoregressiveSurrogate.settled(truth)), warped, truth.pending());
        return Member.of(name, aligned).withEvidence(aligned.evidence());
    }
}
