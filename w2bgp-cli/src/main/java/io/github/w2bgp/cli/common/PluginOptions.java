package io.github.w2bgp.cli.common;

import io.github.w2bgp.core.plugin.PluginCatalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command finds its plugins: a picocli mixin. */
public final class PluginOptions {
    private static final String OPTION = "--plugins";

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = OPTION, paramLabel = "DIR", description = "Also load the plugin jars in this folder; repeatable.")
    private List<Path> folders = new ArrayList<>();

    private @Nullable PluginCatalog catalog;

    /** Returns the plugins that this invocation may use. The first call reports broken jars on standard error. */
    public synchronized PluginCatalog catalog() {
        if (catalog == null) {
            catalog = load(Objects.requireNonNull(spec, "picocli injects it").commandLine());
        }
        return catalog;
    }

    private PluginCatalog load(CommandLine command) {
        PluginCatalog loaded = PluginCatalog.installed();
        for (Path folder : Stream.of(installation(), beforeSubcommand(command), folders)
                .flatMap(List::stream)
                .toList()) {
            loaded = loaded.withJars(folder);
        }
        loaded.failures().forEach(failure -> command.getErr().println("w2bgp: warning: " + failure));
        return loaded;
    }

    private static List<Path> installation() {
        return Stream.ofNullable(System.getProperty("w2bgp.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .toList();
    }

    private static List<Path> beforeSubcommand(CommandLine command) {
        return Optional.ofNullable(command.getParent())
                .map(parent -> parent.getCommandSpec().findOption(OPTION))
                .map(OptionSpec::<List<Path>>getValue)
                .orElse(List.of());
    }
}
