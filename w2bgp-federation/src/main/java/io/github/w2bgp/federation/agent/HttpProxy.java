package io.github.w2bgp.federation.agent;

import io.github.w2bgp.log.Loggers;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;

/**
 * The proxy that the environment names for a URL, in the variables that curl reads.
 *
 * @param authorization the value of the header {@code Proxy-Authorization}, if the variable has a user
 */
record HttpProxy(String host, int port, Optional<String> authorization) {
    private static final Logger LOG = Loggers.of(HttpProxy.class);
    // Not java.net.URI, which refuses the underscores of container names and the raw signs of many passwords.
    private static final Pattern SYNTAX = Pattern.compile(
            "(?:http://|(?![a-z0-9]+://))(?:(?<user>.*)@)?(?<host>\\[[0-9a-f:.]+]|[\\w.-]+)(?::(?<port>\\d{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);
    private static final int LAST_PORT = 65_535;

    /** Returns the proxy for a coordinator, unless there is none, or the JVM's own proxy properties are set. */
    static Optional<HttpProxy> toReach(URI url, Map<String, String> environment) {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        boolean local = CoordinatorUrl.isLoopback(url.getHost());
        boolean exempt = variable(environment, "no_proxy")
                .map(environment::get)
                .filter(list -> NoProxyList.covers(list, url))
                .isPresent();
        // A token in clear is allowed on loopback only because it stays there.
        if (exempt || System.getProperty(scheme + ".proxyHost") != null || (local && scheme.equals("http"))) {
            return Optional.empty();
        }
        return variable(environment, scheme + "_proxy")
                .or(() -> variable(environment, "all_proxy"))
                .flatMap(name -> parse(name, environment.getOrDefault(name, "")))
                // Another machine's loopback is not ours.
                .filter(proxy -> !local || CoordinatorUrl.isLoopback(proxy.host));
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .filter(spelling -> !environment.getOrDefault(spelling, "").isBlank())
                .findFirst();
    }

    private static Optional<HttpProxy> parse(String variable, String value) {
        Matcher parts = SYNTAX.matcher(value.strip());
        int port = parts.matches()
                ? Optional.ofNullable(parts.group("port"))
                        .map(Integer::parseInt)
                        .orElse(80)
                : 0;
        if (port < 1 || port > LAST_PORT) {
            // Not quoted, since it may hold a password.
            LOG.warn("{} is not http://[USER:PASSWORD@]HOST:PORT, the one kind supported; using no proxy", variable);
            return Optional.empty();
        }
        return Optional.of(new HttpProxy(
                parts.group("host"),
                port,
                Optional.ofNullable(parts.group("user")).map(HttpProxy::basic)));
    }

    /** Basic authentication (RFC 7617), from a URL's percent-encoded user and password. */
    private static String basic(String userInfo) {
        String escaped = userInfo.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        String pair = URLDecoder.decode(escaped.contains(":") ? escaped : escaped + ":", StandardCharsets.UTF_8);
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }

    InetSocketAddress address() {
        return InetSocketAddress.createUnresolved(host, port);
    }

    /** Leaves out the credentials. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
