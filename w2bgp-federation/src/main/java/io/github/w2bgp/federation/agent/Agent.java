package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.federation.protocol.Join;
import io.github.w2bgp.federation.protocol.StudyTerms;
import io.github.w2bgp.log.Loggers;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;

/**
 * One party of a federation. Its optimizer consults the peers for each suggestion, and a thread of its own answers
 * theirs, from its own results, until it is closed. It only dials out. Thread-safe.
 *
 * <pre>{@code
 * try (Agent agent = Agent.builder(coordinator, token).join(Optimizer.minimize(space))) {
 *     Trial trial = agent.optimizer().ask();
 *     agent.optimizer().tell(trial, simulate(trial.real("x")));
 * }
 * }</pre>
 *
 * <p>No observation is sent, but a curious peer can infer much from predictions and from the points asked about.
 */
public final class Agent implements AutoCloseable {
    private static final Logger LOG = Loggers.of(Agent.class);

    private final RetryingClient client;
    private final PeerSelector peers;
    private final Optimizer optimizer;
    private final Responder responder;

    Agent(AgentBuilder settings, HttpTransport transport, OptimizerBuilder builder) {
        Optimizer solitary =
                builder.task(PluginSpec.of("federated").with("agents", 1)).build();
        Configuration study = solitary.configuration();
        requireOneNumber(study);
        LocalModel own = new LocalModel(solitary);
        client = new RetryingClient(
                transport, new Join(StudyTerms.of(study.space(), study.goal()), settings.answering), settings.timeout);
        peers = new PeerSelector(client, study, own, settings);
        optimizer = builder.seed(settings.ownSeed(study.seed()))
                .peers(this::members)
                .build();
        Supplier<List<Trial>> trials = settings.trials.orElse(optimizer::trials);
        responder = new Responder(
                client, new AnswerPolicy(() -> own.of(trials.get()), settings.deviationFloor, settings.queryBudget));
        client.onRefusal(responder::fail);
        client.join().ifPresent(roster -> LOG.info("joined {} as {}", transport.destination(), roster.agent()));
        if (settings.answering) {
            responder.start();
        }
    }

    /** The protocol carries one prediction for each point, of a number to minimize or maximize. */
    private static void requireOneNumber(Configuration study) {
        if (study.sources().size() > 1) {
            throw new IllegalArgumentException(
                    "the study has " + study.sources().size() + " sources; an agent works with one");
        }
        Outcomes outcomes = study.outcomes();
        if (outcomes.objectives().size() > 1) {
            throw unsupported("several objectives", outcomes.objectives());
        }
        if (!outcomes.limited().isEmpty()) {
            throw unsupported("limits on outcomes", outcomes.limited());
        }
        if (outcomes.objective().target().isPresent()) {
            throw unsupported("an objective with 'match'", outcomes.objectives());
        }
    }

    private static IllegalArgumentException unsupported(String feature, List<Outcome> outcomes) {
        return new IllegalArgumentException("a federation does not support " + feature + " ("
                + outcomes.stream().map(Outcome::toString).collect(Collectors.joining("; "))
                + "); minimize or maximize one objective, and only record the other outcomes");
    }

    /**
     * Starts building an agent.
     *
     * @param coordinator an {@code https} URL, or an {@code http} one on loopback
     * @param token this agent's secret
     */
    public static AgentBuilder builder(URI coordinator, String token) {
        return new AgentBuilder(coordinator, token);
    }

    /**
     * Returns the optimizer to ask and tell. Its suggestions depend on the peers of the moment, and its posterior is the
     * agent's own. Once the coordinator refuses the agent, both fail, with a {@link RefusedException} as the cause.
     */
    public Optimizer optimizer() {
        return optimizer;
    }

    /**
     * Goes on answering until another thread closes the agent.
     *
     * @throws RefusedException if the coordinator refuses the agent before that
     */
    public void await() throws InterruptedException {
        responder.await();
    }

    /** Leaves the federation. The optimizer goes on working, alone. */
    @Override
    public void close() {
        responder.stop();
        client.close();
    }

    private List<Member> members() {
        return peers.members(optimizer.trials());
    }
}
