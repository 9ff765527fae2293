package io.github.w2bgp.tasks.federated;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import io.github.w2bgp.tasks.model.Warp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One party. Its trials stay inside: all that it hands out is a {@link Member}, which only predicts. */
final class Agent {
    private final TaskContext context;
    private final int index;
    private final History own;
    private final Committee committee;
    private final Surrogate belief;

    /** Fits the agent to its own trials, of which at least one has a result. */
    Agent(TaskContext context, int index, History own) {
        this(context, index, own, Committee.fit(context, kernels(context, index), own.results()));
    }

    private Agent(TaskContext context, int index, History own, Committee committee) {
        this.context = context;
        this.index = index;
        this.own = own;
        this.committee = committee;
        belief = committee.consensus(own.pending());
    }

    /** In the paper each agent has one kernel; by default each has them all. */
    private static List<Kernel> kernels(TaskContext context, int index) {
        List<Kernel> kernels = context.recipe().kernels();
        return context.profile() == Profile.PAPER ? List.of(kernels.get(index % kernels.size())) : kernels;
    }

    /** Returns this agent with one more pending trial. */
    Agent with(Proposal proposal) {
        return new Agent(context, index, own.with(proposal), committee);
    }

    int trials() {
        return own.size();
    }

    /** Returns what the others may ask, on the scale of the results. */
    Member shared() {
        return Member.of("agent " + (index + 1), belief.map(committee.warp()::restore));
    }

    /** Combines the members, of which this agent is number {@code self}, on this agent's own scale. */
    Ensemble combine(List<Member> members, int self) {
        Warp warp = committee.warp();
        List<Member> rescaled = new ArrayList<>();
        members.forEach(
                member -> rescaled.add(member.withSurrogate(member.surrogate().map(warp::apply))));
        rescaled.set(self, members.get(self).withSurrogate(belief));
        return context.ensemble(rescaled, self);
    }

    Proposal claim(double[] point) {
        return Proposal.of(point).by(index);
    }

    Optional<double[]> choose(Ensemble ensemble, RandomGenerator random) {
        return new Chooser(context, own, committee.warp()).choose(ensemble, random);
    }

    Model model(List<Member> members, int self) {
        return new Model(combine(members, self), committee.warp()::restore);
    }
}
