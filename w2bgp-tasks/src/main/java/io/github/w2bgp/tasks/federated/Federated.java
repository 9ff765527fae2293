package io.github.w2bgp.tasks.federated;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Round;
import io.github.w2bgp.tasks.model.Starts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Agents that share predictions and keep their results. Those in this process take turns; any others are the peers. */
public final class Federated implements Task {
    private static final Setting<Integer> AGENTS =
            Setting.integer("agents", "how many agents run in this process", 4, 1, 256);

    private final int size;

    /** Creates the task with its default settings. */
    public Federated() {
        this(AGENTS.defaultValue());
    }

    private Federated(int size) {
        this.size = size;
    }

    @Override
    public String name() {
        return "federated";
    }

    @Override
    public String description() {
        return "agents that keep their results to themselves and share only predictions";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(AGENTS);
    }

    @Override
    public Task configure(Settings settings) {
        return new Federated(settings.get(AGENTS));
    }

    @Override
    public Defaults defaults(Profile profile) {
        return profile == Profile.PAPER
                ? profile.defaults()
                : profile.defaults().withWeights(PluginSpec.of("precision"));
    }

    @Override
    public List<Proposal> start(TaskContext context) {
        return Starts.interleaved(
                context, size, (point, agent) -> Proposal.of(point).by(agent));
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        List<Agent> agents = new ArrayList<>(agents(context));
        List<Integer> turns = IntStream.range(0, agents.size())
                .boxed()
                .sorted(Comparator.comparingInt(m -> agents.get(m).trials()))
                .limit(context.count())
                .toList();
        return context.profile() == Profile.PAPER ? sideBySide(context, agents, turns) : inTurn(context, agents, turns);
    }

    private static List<Proposal> sideBySide(TaskContext context, List<Agent> agents, List<Integer> turns) {
        List<Member> members = members(context, agents);
        List<Agent> choosers = turns.stream().map(agents::get).toList();
        List<Ensemble> ensembles =
                turns.stream().map(m -> agents.get(m).combine(members, m)).toList();
        List<Optional<double[]>> points = Round.solve(
                context, ensembles, (turn, random) -> choosers.get(turn).choose(ensembles.get(turn), random));
        return IntStream.range(0, turns.size())
                .boxed()
                .flatMap(turn -> points.get(turn).map(choosers.get(turn)::claim).stream())
                .toList();
    }

    /** An agent that has chosen is sure of its pending point, which sends those after it elsewhere. */
    private static List<Proposal> inTurn(TaskContext context, List<Agent> agents, List<Integer> turns) {
        List<Proposal> proposals = new ArrayList<>();
        for (int m : turns) {
            Agent agent = agents.get(m);
            agent.choose(agent.combine(members(context, agents), m), context.random())
                    .map(agent::claim)
                    .ifPresent(proposal -> {
                        proposals.add(proposal);
                        agents.set(m, agent.with(proposal));
                    });
        }
        return proposals;
    }

    @Override
    public Model model(TaskContext context) {
        List<Agent> agents = agents(context);
        // A model is asked about the observed points, which must not travel to a remote member.
        List<Member> local = members(context, agents).stream()
                .filter(member -> !member.surrogate().remote())
                .toList();
        return agents.get(0).model(local, 0);
    }

    /** Returns the agents that have a result. One whose whole start failed has nothing to go on, and sits out. */
    private static List<Agent> agents(TaskContext context) {
        History history = context.history().source(0);
        List<Integer> indices = history.observations().stream()
                .filter(trial -> trial.value().isPresent())
                .map(trial -> trial.proposal().member())
                .distinct()
                .sorted()
                .toList();
        return context.parallel(indices, index -> new Agent(context, index, history.member(index)));
    }

    private static List<Member> members(TaskContext context, List<Agent> agents) {
        return Stream.concat(agents.stream().map(Agent::shared), context.peers().stream())
                .toList();
    }
}
