package io.github.w2bgp.cli.serve;

import io.github.w2bgp.cli.common.ListenOptions;
import io.github.w2bgp.cli.common.PluginOptions;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.service.Service;
import io.github.w2bgp.service.ServiceBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code serve} command. */
@Command(
        name = "serve",
        description = "Serve a folder's studies to a browser and to programs, until stopped. Prints its URL.",
        footer = "%nIf " + ServeCommand.TOKEN + " is set, clients must show that token. Beyond loopback it must be.")
public final class ServeCommand implements Callable<Integer> {
    static final String TOKEN = "W2BGP_TOKEN";

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that has, or will have, the study files.")
    private Path folder = Path.of("");

    @Mixin
    private ListenOptions listening = new ListenOptions(8760);

    @Option(names = "--allow-host", paramLabel = "NAME", description = "A name by which clients reach it; repeatable.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--store",
            paramLabel = "URL",
            description = "Store trials in this jdbc:postgresql: database. Default: beside each study file.")
    private Optional<String> store = Optional.empty();

    @Option(
            names = "--until-input-ends",
            description = "Stop when standard input ends, as when the parent process does.")
    private boolean untilInputEnds;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws InterruptedException, IOException {
        try (Service service = start()) {
            Objects.requireNonNull(spec, "picocli injects it")
                    .commandLine()
                    .getOut()
                    .println(service.uri());
            if (untilInputEnds) {
                System.in.transferTo(OutputStream.nullOutputStream());
            } else {
                service.await();
            }
        }
        return ExitCode.OK;
    }

    private Service start() {
        PluginCatalog catalog = plugins.catalog();
        ServiceBuilder builder =
                Service.builder(folder).plugins(() -> catalog).allowPlainHttp(listening.allowsPlainHttp());
        listening.address(builder::listen);
        listening.keystore(builder::keystore);
        hosts.forEach(builder::allowHost);
        store.ifPresent(builder::store);
        Optional.ofNullable(System.getenv(TOKEN)).ifPresent(builder::token);
        try {
            return builder.start();
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                    String.valueOf(refused.getMessage()).replace("give a token", "give a token in " + TOKEN), refused);
        }
    }
}
