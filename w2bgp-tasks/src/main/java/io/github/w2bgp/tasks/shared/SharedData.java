package io.github.w2bgp.tasks.shared;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.local.TrustRegion;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import io.github.w2bgp.tasks.model.Round;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The members of the tasks in which every kernel sees every result. */
final class SharedData {
    private static final int MANY_DIMENSIONS = 4;
    private static final int CONFINED_EVERY = 3;

    private final TaskContext context;
    private final Committee committee;

    SharedData(TaskContext context) {
        this.context = context;
        committee = Committee.fit(context, context.history().source(0).results());
    }

    Model model() {
        return new Model(context.ensemble(committee.members(List.of()), 0), committee.warp()::restore);
    }

    /** Chooses points one after another, each as if those before it were pending. The members take turns to choose. */
    List<Proposal> oneByOne(int count) {
        History history = context.history().source(0);
        List<Proposal> proposals = new ArrayList<>();
        while (proposals.size() < count) {
            List<Member> members = committee.members(history.pending());
            Ensemble ensemble = context.ensemble(members, history.size() % members.size());
            Chooser chooser = new Chooser(context, history, committee.warp());
            Optional<double[]> point = context.search()
                    .maximize(chooser.score(ensemble), confine(chooser.options(), history), context.random());
            if (point.isEmpty()) {
                break;
            }
            proposals.add(Proposal.of(point.get()));
            history = history.with(Proposal.of(point.get()));
        }
        return proposals;
    }

    /** In many dimensions an open search drifts to the corners, or polishes one result along the axes. */
    private SearchOptions confine(SearchOptions options, History history) {
        boolean due = context.profile() != Profile.PAPER
                && context.space().dimension() >= MANY_DIMENSIONS
                && history.size() % CONFINED_EVERY == 0;
        return due ? options.within(TrustRegion.of(history.results()).box(context.space())) : options;
    }

    /** Returns the distinct points among those that the members choose side by side. */
    List<Proposal> oneEach(int most) {
        History history = context.history().source(0);
        List<Member> members = committee.members(history.pending());
        List<Ensemble> ensembles = IntStream.range(0, Math.min(most, members.size()))
                .mapToObj(m -> context.ensemble(members, (history.size() + m) % members.size()))
                .toList();
        Chooser chooser = new Chooser(context, history, committee.warp());
        Map<Point, Proposal> distinct = new LinkedHashMap<>();
        Round.solve(context, ensembles, (m, random) -> chooser.choose(ensembles.get(m), random)).stream()
                .flatMap(Optional::stream)
                .forEach(point -> distinct.putIfAbsent(context.space().decode(point), Proposal.of(point)));
        return List.copyOf(distinct.values());
    }
}
