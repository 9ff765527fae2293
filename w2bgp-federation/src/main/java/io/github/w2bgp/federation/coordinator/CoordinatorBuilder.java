package io.github.w2bgp.federation.coordinator;

import io.github.w2bgp.http.Binding;
import java.nio.file.Path;

/** Collects the settings of a {@link Coordinator}; all are optional. Not thread-safe. */
public final class CoordinatorBuilder {
    private final Tokens tokens;
    private final Binding binding = new Binding();

    CoordinatorBuilder(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Sets where to listen; by default on loopback. Port 0, the default, is any free one. */
    public CoordinatorBuilder listen(String hostOrAddress, int portNumber) {
        binding.listen(hostOrAddress, portNumber);
        return this;
    }

    /**
     * Serves HTTPS with the key and certificate in a PKCS #12 file.
     *
     * @throws IllegalArgumentException if the file cannot be opened with the password, or holds no key
     */
    public CoordinatorBuilder keystore(Path file, char[] password) {
        binding.keystore(file, password);
        return this;
    }

    /** Says whether an address beyond loopback may be served without TLS, as behind a proxy that adds it; by default not. */
    public CoordinatorBuilder allowPlainHttp(boolean allowed) {
        binding.allowPlainHttp(allowed);
        return this;
    }

    /**
     * Starts a coordinator.
     *
     * @throws IllegalArgumentException if the host is unknown, or lies beyond loopback and tokens would travel in clear
     * @throws IllegalStateException if the address cannot be listened on
     */
    public Coordinator start() {
        return new Coordinator(tokens, binding);
    }
}
