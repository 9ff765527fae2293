package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.federation.Log;
import io.github.w2bgp.federation.Wire;
import io.github.w2bgp.federation.coordinator.Coordinator;
import io.github.w2bgp.federation.coordinator.Tokens;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A federation on loopback, whose agents a, b and c minimize a narrow well over x from 0 to 1. */
final class Lab implements AfterEachCallback {
    static final SearchSpace SPACE = SearchSpace.builder().real("x", 0, 1).build();
    static final Tokens TOKENS = Tokens.of(Map.of("a", "token-a", "b", "token-b", "c", "token-c"));
    static final double WELL = 0.63;

    final Log log = new Log();
    private final List<Agent> agents = new ArrayList<>();
    private Coordinator coordinator = Coordinator.builder(TOKENS).start();
    private final URI uri = coordinator.uri();

    static double objective(double x) {
        return 0.3 * x - Math.exp(-Math.pow((x - WELL) / 0.08, 2));
    }

    static OptimizerBuilder study() {
        return Optimizer.minimize(SPACE);
    }

    AgentBuilder builder(String name) {
        return Agent.builder(uri, "token-" + name).peerTimeout(Duration.ofSeconds(60));
    }

    Wire wire(String name) {
        return new Wire(uri, "token-" + name);
    }

    Agent join(AgentBuilder builder, OptimizerBuilder study, double... tried) {
        Agent agent = builder.join(study);
        agents.add(agent);
        for (double x : tried) {
            agent.optimizer().add(Point.of(Map.of("x", x)), objective(x));
        }
        return agent;
    }

    /** Joins an agent that has missed the well. */
    Agent novice(AgentBuilder builder, OptimizerBuilder study) {
        return join(builder, study, 0.03, 0.2, 0.37, 0.97);
    }

    /** Joins an agent that has mapped the whole range. */
    Agent expert(AgentBuilder builder) {
        return join(
                builder,
                study(),
                IntStream.range(0, 25).mapToDouble(i -> i / 24.0).toArray());
    }

    /** Returns what an agent would try next, and leaves its trials as they are. */
    static double next(Agent agent) {
        return agent.optimizer().copy().ask().real("x");
    }

    void stopCoordinator() {
        coordinator.close();
    }

    void startCoordinator(Tokens tokens) {
        coordinator =
                Coordinator.builder(tokens).listen(uri.getHost(), uri.getPort()).start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        agents.forEach(Agent::close);
        coordinator.close();
        log.close();
    }
}
