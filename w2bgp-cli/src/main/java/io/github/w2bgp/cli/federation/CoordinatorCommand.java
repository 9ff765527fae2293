package io.github.w2bgp.cli.federation;

import io.github.w2bgp.cli.common.FederationOptions;
import io.github.w2bgp.cli.common.PluginOptions;
import io.github.w2bgp.federation.coordinator.Coordinator;
import io.github.w2bgp.federation.coordinator.CoordinatorBuilder;
import io.github.w2bgp.federation.coordinator.Tokens;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code coordinator} command. */
@Command(name = "coordinator", description = "Relay predictions between agents, until stopped. Prints its URL.")
public final class CoordinatorCommand implements Callable<Integer> {
    private static final String PASSWORD = "W2BGP_KEYSTORE_PASSWORD";
    private static final String LOOPBACK = "127.0.0.1";

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to listen; port 0 is any free one. Default: ${DEFAULT-VALUE}.")
    private String listen = LOOPBACK + ":8750";

    @Option(
            names = "--tokens",
            paramLabel = "FILE",
            required = true,
            description = "Who may join: one 'name token' a line.")
    private Path tokens = Path.of("");

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "Serve HTTPS with the key in this PKCS #12 file, whose password is in " + PASSWORD + ".")
    private Optional<Path> keystore = Optional.empty();

    @Option(names = "--allow-plain-http", description = "Listen beyond loopback without TLS.")
    private boolean plainHttp;

    // Every command takes --plugins, so that one alias serves them all; a relay has no use for any.
    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws InterruptedException {
        Matcher address = Pattern.compile("(?:(\\[[^]]+]|[^:/]+)?:)?(\\d{1,5})").matcher(listen);
        if (!address.matches()) {
            throw new IllegalArgumentException("--listen is '" + listen + "'; write HOST:PORT, as in 127.0.0.1:8750");
        }
        CoordinatorBuilder builder = Coordinator.builder(Tokens.read(tokens))
                .listen(Objects.requireNonNullElse(address.group(1), LOOPBACK), Integer.parseInt(address.group(2)))
                .allowPlainHttp(plainHttp);
        keystore.ifPresent(file -> builder.keystore(file, password()));
        try (Coordinator coordinator = FederationOptions.withFlags(builder::start)) {
            Objects.requireNonNull(spec, "picocli injects it")
                    .commandLine()
                    .getOut()
                    .println(coordinator.uri());
            coordinator.await();
        }
        return ExitCode.OK;
    }

    private static char[] password() {
        String password = System.getenv(PASSWORD);
        if (password == null) {
            throw new IllegalArgumentException("set " + PASSWORD + " to the keystore's password");
        }
        return password.toCharArray();
    }
}
