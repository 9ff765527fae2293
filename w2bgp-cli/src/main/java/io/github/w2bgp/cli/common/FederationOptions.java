package io.github.w2bgp.cli.common;

import io.github.w2bgp.federation.agent.Agent;
import io.github.w2bgp.federation.agent.AgentBuilder;
import io.github.w2bgp.study.StudyBuilder;
import io.github.w2bgp.study.text.Durations;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How to reach a federation and consult its peers: a picocli mixin for {@code agent} and {@code ask}. */
public final class FederationOptions {
    private static final String TOKEN = "W2BGP_TOKEN";

    @Option(
            names = "--coordinator",
            paramLabel = "URL",
            description = "Consult the peers of this federation, with the token in " + TOKEN + ".")
    private Optional<URI> coordinator = Optional.empty();

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "The coordinator's certificate, or its authority's. Default: the JVM's authorities.")
    private Optional<Path> trust = Optional.empty();

    @Option(names = "--allow-plain-http", description = "Send the token without TLS, even beyond loopback.")
    private boolean plainHttp;

    @Option(
            names = "--peer-timeout",
            paramLabel = "TIME",
            description = "How long to wait for a peer or the coordinator. Default: 10s.")
    private Optional<String> timeout = Optional.empty();

    @Option(
            names = "--peer-weight",
            paramLabel = "SHARE",
            description = "The most weight that one peer gets. Default: 0.75.")
    private Optional<Double> peerWeight = Optional.empty();

    @Option(
            names = "--resolution",
            paramLabel = "SHARE",
            description = "Round the points that peers are asked about to this share of each range. Default: 0.001.")
    private Optional<Double> resolution = Optional.empty();

    /** Makes a study consult the peers, without answering them, if a coordinator was given. */
    public StudyBuilder consult(StudyBuilder study) {
        if (coordinator.isEmpty()) {
            return study;
        }
        AgentBuilder agent = agent().answering(false);
        return study.optimizer(optimizer -> agent.join(optimizer).optimizer());
    }

    /** Returns a builder with all that these options say. */
    public AgentBuilder agent() {
        URI url = coordinator.orElseThrow(
                () -> new IllegalArgumentException("an agent needs a federation; give it --coordinator URL"));
        String token = Objects.requireNonNullElse(System.getenv(TOKEN), "").strip();
        if (token.isEmpty()) {
            throw new IllegalArgumentException("set " + TOKEN + " to this agent's token in the coordinator's file");
        }
        // By default Java keeps a proxy's password back from an https tunnel, though the user put it in https_proxy.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        AgentBuilder agent = Agent.builder(url, token).allowPlainHttp(plainHttp);
        trust.ifPresent(agent::trust);
        timeout.map(Durations::parse).ifPresent(agent::peerTimeout);
        peerWeight.ifPresent(agent::peerWeight);
        resolution.ifPresent(agent::resolution);
        return agent;
    }
}
