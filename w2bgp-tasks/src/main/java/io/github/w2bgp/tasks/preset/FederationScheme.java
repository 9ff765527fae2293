package io.github.w2bgp.tasks.preset;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.task.Defaults;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.score.ParallelSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How each profile federates. */
enum FederationScheme {
    /** Each agent has every kernel. One that has chosen is sure of its point, which sends those after it elsewhere. */
    IN_TURN {
        @Override
        Defaults adjust(Defaults defaults) {
            return defaults.withWeights(PluginSpec.of("precision"));
        }

        @Override
        List<Kernel> kernels(List<Kernel> all, int agent) {
            return all;
        }

        @Override
        List<Proposal> round(Federation start, TaskContext context) {
            List<Proposal> proposals = new ArrayList<>();
            Federation federation = start;
            for (int m : start.turns(context.count())) {
                Optional<Proposal> chosen = federation.choose(m, federation.belief(m), context.random());
                if (chosen.isPresent()) {
                    proposals.add(federation.claim(m, chosen.get()));
                    federation = federation.with(m, chosen.get());
                }
            }
            return proposals;
        }
    },

    /** As in the paper: each agent has one kernel, and chooses unaware of the others' points. */
    SIDE_BY_SIDE {
        @Override
        Defaults adjust(Defaults defaults) {
            return defaults;
        }

        @Override
        List<Kernel> kernels(List<Kernel> all, int agent) {
            return List.of(all.get(agent % all.size()));
        }

        @Override
        List<Proposal> round(Federation federation, TaskContext context) {
            List<Integer> turns = federation.turns(context.count());
            List<Belief> beliefs = turns.stream().map(federation::belief).toList();
            List<Optional<Proposal>> chosen = ParallelSearch.solve(
                    context, beliefs, (turn, random) -> federation.choose(turns.get(turn), beliefs.get(turn), random));
            return IntStream.range(0, turns.size())
                    .boxed()
                    .flatMap(turn ->
                            chosen.get(turn).map(proposal -> federation.claim(turns.get(turn), proposal)).stream())
                    .toList();
        }
    };

    static FederationScheme of(Profile profile) {
        return switch (profile) {
            case DEFAULT -> IN_TURN;
            case PAPER -> SIDE_BY_SIDE;
        };
    }

    abstract Defaults adjust(Defaults defaults);

    abstract List<Kernel> kernels(List<Kernel> all, int agent);

    abstract List<Proposal> round(Federation federation, TaskContext context);
}
