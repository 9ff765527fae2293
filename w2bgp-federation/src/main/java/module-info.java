import org.jspecify.annotations.NullMarked;

/** Agents and their coordinator, over HTTP. */
@NullMarked
module io.github.w2bgp.federation {
    requires transitive io.github.w2bgp.core;
    requires java.net.http;
    requires org.eclipse.jetty.server;
    requires org.slf4j;
    requires tools.jackson.core;

    exports io.github.w2bgp.federation.agent;
    exports io.github.w2bgp.federation.coordinator;
}
