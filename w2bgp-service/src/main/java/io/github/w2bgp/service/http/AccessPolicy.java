package io.github.w2bgp.service.http;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.github.w2bgp.http.Bearer;
import io.github.w2bgp.study.text.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/**
 * Who may use the server. Checking {@code Host} defeats DNS rebinding, and checking {@code Origin} and
 * {@code Sec-Fetch-Site} defeats cross-site request forgery: the two ways in which a web page reaches a local port.
 */
public final class AccessPolicy {
    private final boolean loopback;
    private final Set<String> hosts;
    private final Optional<Bearer> token;

    /**
     * Makes the policy of a server.
     *
     * @param loopback whether it listens on loopback alone
     * @param hosts the names that it goes by, beside localhost
     * @param token what clients must show
     */
    public AccessPolicy(boolean loopback, Set<String> hosts, Optional<Bearer> token) {
        this.loopback = loopback;
        this.hosts = hosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.token = token;
    }

    /** Refuses a request that was meant for another host, or made by another site's page. */
    void checkAddress(HttpFields headers) {
        String host = Optional.ofNullable(headers.get(HttpHeader.HOST)).orElse("");
        if (!isOwn(host)) {
            throw new FaultException(
                    Fault.FORBIDDEN,
                    "the Host is " + Words.quote(host) + ", which this server does not go by; use its address, or"
                            + " start it with that name as an allowed host");
        }
        for (String origin : headers.getValuesList(HttpHeader.ORIGIN)) {
            // Either scheme will do, since a proxy may have added TLS.
            if (!origin.equalsIgnoreCase("http://" + host) && !origin.equalsIgnoreCase("https://" + host)) {
                throw new FaultException(
                        Fault.FORBIDDEN, "the Origin is " + Words.quote(origin) + "; only the server's page may call");
            }
        }
    }

    /** Refuses a request for the user's data that lacks the token, or that another site embedded. */
    void checkPrivate(HttpFields headers) {
        // An image or a script is fetched with no Origin. Its answer cannot be read, but would cost a fit.
        if (headers.getValuesList("Sec-Fetch-Site").stream().anyMatch(site -> site.endsWith("-site"))) {
            throw new FaultException(Fault.FORBIDDEN, "another site made this request; only the server's page may");
        }
        if (token.isPresent()
                && Bearer.shown(headers)
                        .map(Bearer::new)
                        .filter(token.get()::matches)
                        .isEmpty()) {
            throw new FaultException(
                    Fault.UNAUTHORIZED, "the token is missing or wrong; send it as 'Authorization: Bearer TOKEN'");
        }
    }

    /** Any port will do, as through a tunnel. An address, unlike a name, cannot be rebound. */
    private boolean isOwn(String authority) {
        try {
            String host = HostAndPort.fromString(authority).getHost().toLowerCase(Locale.ROOT);
            return host.equals("localhost")
                    || hosts.contains(host)
                    || (InetAddresses.isInetAddress(host)
                            && (!loopback || InetAddresses.forString(host).isLoopbackAddress()));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
