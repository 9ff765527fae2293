package io.github.w2bgp.federation.coordinator;

import io.github.w2bgp.federation.protocol.Limits;
import io.github.w2bgp.log.Loggers;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;

/**
 * Relays questions and answers between the agents of one federation. The first agent to join sets the search space and
 * the goal. Nothing is stored: after a restart, the agents join again by themselves. Thread-safe.
 *
 * <p>Keep the logger {@code org.eclipse.jetty} above the debug level, at which it prints headers and so tokens.
 */
public final class Coordinator implements AutoCloseable {
    private static final Logger LOG = Loggers.of(Coordinator.class);
    private static final int MOST_CONNECTIONS = 8 * Limits.AGENTS;
    private static final Duration IDLE = Duration.ofSeconds(30);

    private final Server server = new Server();
    private final AcceptedSockets sockets = new AcceptedSockets();
    private final URI uri;

    Coordinator(Tokens tokens, InetSocketAddress address, Optional<SSLContext> tls) {
        ServerConnector connector = connector(tls);
        connector.setHost(address.getAddress().getHostAddress());
        connector.setPort(address.getPort());
        connector.setIdleTimeout(IDLE.toMillis());
        connector.addBean(sockets);
        server.addConnector(connector);
        server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server));
        server.setHandler(new CoordinatorHandler(tokens));
        try {
            server.start();
        } catch (Exception e) {
            close();
            String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            throw new IllegalStateException(
                    "cannot listen on " + address.getHostString() + ":" + address.getPort() + ": " + reason, e);
        }
        uri = HttpURI.from(tls.isPresent() ? "https" : "http", address.getHostString(), connector.getLocalPort(), "")
                .toURI();
        tokens.guessable().forEach(where -> LOG.warn("{}: the token is short enough to guess", where));
    }

    /** Starts building a coordinator for the holders of the given tokens. */
    public static CoordinatorBuilder builder(Tokens tokens) {
        return new CoordinatorBuilder(tokens);
    }

    private ServerConnector connector(Optional<SSLContext> tls) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // The cache would compare a token with the connection's earlier ones, and ignore letter case in doing so.
        http.setHeaderCacheSize(0);
        if (tls.isEmpty()) {
            return new ServerConnector(server, new HttpConnectionFactory(http));
        }
        // There is one certificate, and it is the agent that checks the name in it.
        http.addCustomizer(new SecureRequestCustomizer(false));
        SslContextFactory.Server keys = new SslContextFactory.Server();
        keys.setSslContext(tls.get());
        return new ServerConnector(server, keys, new HttpConnectionFactory(http));
    }

    /** Returns the address that is served, with the port that was chosen. */
    public URI uri() {
        return uri;
    }

    /** Waits until the coordinator is closed. */
    public void await() throws InterruptedException {
        server.join();
    }

    /** Stops serving. */
    @Override
    public void close() {
        LifeCycle.stop(server);
        sockets.closeAll();
    }
}
