package io.github.w2bgp.tasks.transfer;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Aligned;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Earlier studies as members, each aligned with the new results and trusted as far as it ranks and explains them. */
public final class Transfer implements Task {
    private static final double RANK_WEIGHT = 2;
    // In nats: whoever names an earlier study expects it to be related.
    private static final double HEAD_START = 1;

    @Override
    public String name() {
        return "transfer";
    }

    @Override
    public String description() {
        return "learns from earlier studies, as far as they agree with the new results";
    }

    /** Tries each earlier study's optimum, and two points of the usual design to find out which studies to trust. */
    @Override
    public List<Proposal> start(TaskContext context) {
        List<double[]> design = context.design(0);
        if (context.earlier().isEmpty()) {
            return design.stream().map(Proposal::of).toList();
        }
        return Stream.concat(
                        context.earlier().values().stream().flatMap(results -> optimum(context, results).stream()),
                        design.stream().limit(2))
                .map(Proposal::of)
                .toList();
    }

    private static Optional<double[]> optimum(TaskContext context, Dataset results) {
        Score lowest = new Score(List.of(EarlierModel.fit(context, results, List.of())), forecast -> {
            Gaussian prediction = forecast.predictions().get(0);
            // Pessimism keeps the point where the earlier study has really been.
            return -(prediction.mean() + prediction.deviation());
        });
        return context.search()
                .maximize(lowest, SearchOptions.SCREENED.near(results.best(1).points()), context.random());
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        History history = context.history().source(0);
        Committee own = Committee.fit(context, history.results());
        Ensemble ensemble = ensemble(context, own);
        return restOfDesign(context, ensemble.members())
                .or(() -> new Chooser(context, history, own.warp()).choose(ensemble, context.random()))
                .map(Proposal::of)
                .stream()
                .toList();
    }

    /** While no earlier study looks better than none, goes on as a cold start would. */
    private static Optional<double[]> restOfDesign(TaskContext context, List<Member> members) {
        int next = context.history().source(0).size() - context.earlier().size();
        boolean trusted = members.stream()
                .anyMatch(member -> member.evidence() > members.get(0).evidence());
        return trusted
                ? Optional.empty()
                : context.design(0).stream().skip(Math.max(0, next)).findFirst();
    }

    @Override
    public Model model(TaskContext context) {
        Committee own = Committee.fit(context, context.history().source(0).results());
        return new Model(ensemble(context, own), own.warp()::restore);
    }

    private static Ensemble ensemble(TaskContext context, Committee own) {
        History history = context.history().source(0);
        Dataset warped = own.warp().apply(history.results());
        List<Member> members = new ArrayList<>();
        members.add(Member.of("this study", own.consensus(history.pending())).withEvidence(own.evidence()));
        context.earlier().forEach((name, results) -> {
            Surrogate earlier = EarlierModel.fit(context, results, Aligned.settled(history));
            Aligned aligned = Aligned.fit(context, earlier, warped, history.pending());
            members.add(Member.of(name, aligned)
                    .withEvidence(aligned.evidence() + RANK_WEIGHT * Ranking.evidence(earlier, warped) + HEAD_START));
        });
        return context.ensemble(members, 0);
    }
}
