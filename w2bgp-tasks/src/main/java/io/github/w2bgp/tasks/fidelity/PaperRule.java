package io.github.w2bgp.tasks.fidelity;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import io.github.w2bgp.tasks.model.Warp;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The paper's rule, as its prose describes it: the source and point with the largest (y⁺ − LCB) / (cₘ·(W₂² + ε)), where
 * W₂ is the distance between the source's process and the barycenter.
 */
final class PaperRule {
    private static final double EPSILON = 1e-8;

    private record Pick(Proposal proposal, double worth) {}

    private final TaskContext context;
    private final List<Integer> sources;
    private final Ensemble ensemble;

    PaperRule(TaskContext context) {
        this.context = context;
        sources = IntStream.range(0, context.sources().size())
                .filter(source -> context.history().source(source).results().size() > 0)
                .boxed()
                .toList();
        ensemble = context.ensemble(context.parallel(sources, this::member), 0);
    }

    private Member member(int index) {
        History own = context.history().source(index);
        Source source = context.sources().get(index);
        Committee committee = Committee.fit(context, own.results());
        return Member.of(source.name(), committee.consensus(own.pending())).withCost(source.cost());
    }

    Model model() {
        return new Model(ensemble, UnaryOperator.identity());
    }

    Optional<Proposal> propose() {
        boolean truthLeads =
                2 * context.history().source(0).size() > context.history().size();
        return IntStream.range(0, truthLeads ? sources.size() : 1)
                .boxed()
                .flatMap(member -> pick(member).stream())
                .max(Comparator.comparingDouble(Pick::worth))
                .map(Pick::proposal);
    }

    private Optional<Pick> pick(int member) {
        double incumbent = context.history().source(0).results().minimum();
        AcquisitionContext goal = AcquisitionContext.of(incumbent);
        Acquisition acquisition = context.recipe().acquisition();
        // LCB's score is −LCB, and that of a certain y⁺ is −y⁺. For EI and PI the latter is 0.
        double atIncumbent = acquisition.score(new Gaussian(incumbent, 0), goal);
        double baseline = Double.isFinite(atIncumbent) ? atIncumbent : 0;
        double cost = ensemble.members().get(member).cost();
        Score score = new Score(ensemble.surrogates(), forecast -> {
            Gaussian barycenter = ensemble.combine(forecast);
            double distance = Wasserstein.distance(forecast.predictions().get(member), barycenter);
            return (acquisition.score(barycenter, goal) - baseline) / (cost * (distance * distance + EPSILON));
        });
        int source = sources.get(member);
        SearchOptions options = new Chooser(context, context.history().source(source), Warp.NONE).options();
        return context.search()
                .maximize(score, options, context.random())
                .map(point -> new Pick(Proposal.of(point).on(source), score.at(List.of(point))[0]));
    }
}
