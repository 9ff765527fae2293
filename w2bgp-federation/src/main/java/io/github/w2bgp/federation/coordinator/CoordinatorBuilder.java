package io.github.w2bgp.federation.coordinator;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/** Collects the settings of a {@link Coordinator}; all are optional. Not thread-safe. */
public final class CoordinatorBuilder {
    private static final int LAST_PORT = 65_535;

    private final Tokens tokens;
    private String host = "127.0.0.1";
    private int port;
    private Optional<SSLContext> tls = Optional.empty();
    private boolean plainHttp;

    CoordinatorBuilder(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Sets where to listen; by default on loopback. Port 0, the default, is any free one. */
    public CoordinatorBuilder listen(String hostOrAddress, int portNumber) {
        if (portNumber < 0 || portNumber > LAST_PORT) {
            throw new IllegalArgumentException("the port is " + portNumber + "; allowed: 0 to " + LAST_PORT);
        }
        host = hostOrAddress;
        port = portNumber;
        return this;
    }

    /**
     * Serves HTTPS with the key and certificate in a PKCS #12 file.
     *
     * @throws IllegalArgumentException if the file cannot be opened with the password, or holds no key
     */
    public CoordinatorBuilder keystore(Path file, char[] password) {
        tls = Optional.of(Keys.serving(file, password));
        return this;
    }

    /** Says whether an address beyond loopback may be served without TLS, as behind a proxy that adds it; by default not. */
    public CoordinatorBuilder allowPlainHttp(boolean allowed) {
        plainHttp = allowed;
        return this;
    }

    /**
     * Starts a coordinator.
     *
     * @throws IllegalArgumentException if the host is unknown, or lies beyond loopback and tokens would travel in clear
     * @throws IllegalStateException if the address cannot be listened on
     */
    public Coordinator start() {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new IllegalArgumentException("cannot listen on '" + host + "': the host is unknown");
        }
        if (tls.isEmpty() && !plainHttp && !address.getAddress().isLoopbackAddress()) {
            throw new IllegalArgumentException(host + " is not a loopback address, and without TLS the tokens would"
                    + " cross the network in clear; give a keystore, or allow plain HTTP");
        }
        return new Coordinator(tokens, address, tls);
    }
}
