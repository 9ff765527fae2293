package io.github.w2bgp.cli.federation;

import io.github.w2bgp.cli.common.ListenOptions;
import io.github.w2bgp.cli.common.PluginOptions;
import io.github.w2bgp.federation.coordinator.Coordinator;
import io.github.w2bgp.federation.coordinator.CoordinatorBuilder;
import io.github.w2bgp.federation.coordinator.Tokens;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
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
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private ListenOptions listening = new ListenOptions(8750);

    @Option(
            names = "--tokens",
            paramLabel = "FILE",
            required = true,
            description = "Who may join: one 'name token' a line.")
    private Path tokens = Path.of("");

    // Every command takes --plugins, so that one alias serves them all; a relay has no use for any.
    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws InterruptedException {
        CoordinatorBuilder builder =
                Coordinator.builder(Tokens.read(tokens)).allowPlainHttp(listening.allowsPlainHttp());
        listening.address(builder::listen);
        listening.keystore(builder::keystore);
        try (Coordinator coordinator = builder.start()) {
            Objects.requireNonNull(spec, "picocli injects it")
                    .commandLine()
                    .getOut()
                    .println(coordinator.uri());
            coordinator.await();
        }
        return ExitCode.OK;
    }
}
