package io.github.w2bgp.cli.common;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** Where and how a server listens: a picocli mixin. */
public final class ListenOptions {
    private static final String PASSWORD = "W2BGP_KEYSTORE_PASSWORD";
    private static final String LOOPBACK = "127.0.0.1";

    private final String usual;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to listen; port 0 is any free one. Default: ${DEFAULT-VALUE}.")
    private String listen;

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "Serve HTTPS with the key in this PKCS #12 file, whose password is in " + PASSWORD + ".")
    private Optional<Path> keystore = Optional.empty();

    @Option(names = "--allow-plain-http", description = "Listen beyond loopback without TLS.")
    private boolean plainHttp;

    /** Starts from a port of loopback. */
    public ListenOptions(int defaultPort) {
        usual = LOOPBACK + ":" + defaultPort;
        listen = usual;
    }

    /** Hands over the host and the port. */
    public void address(ObjIntConsumer<String> builder) {
        Matcher address = Pattern.compile("(?:(\\[[^]]+]|[^:/]+)?:)?(\\d{1,5})").matcher(listen);
        if (!address.matches()) {
            throw new IllegalArgumentException("--listen is '" + listen + "'; write HOST:PORT, as in " + usual);
        }
        builder.accept(Objects.requireNonNullElse(address.group(1), LOOPBACK), Integer.parseInt(address.group(2)));
    }

    /** Hands over the keystore and its password, if there is one. */
    public void keystore(BiConsumer<Path, char[]> builder) {
        keystore.ifPresent(file -> builder.accept(file, password()));
    }

    /** Returns whether an address beyond loopback may be served without TLS. */
    public boolean allowsPlainHttp() {
        return plainHttp;
    }

    private static char[] password() {
        String password = System.getenv(PASSWORD);
        if (password == null) {
            throw new IllegalArgumentException("set " + PASSWORD + " to the keystore's password");
        }
        return password.toCharArray();
    }
}
