package io.github.w2bgp.cli.plugins;

import io.github.w2bgp.cli.common.PluginOptions;
import io.github.w2bgp.core.plugin.PluginEntry;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists every plugin with its settings and its jar. */
@Command(name = "plugins", description = "List every plugin, its settings and its jar.")
public final class PluginsCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Option(names = "--json", description = "Print a JSON array with one object for each plugin.")
    private boolean json;

    @Override
    public void run() {
        List<PluginEntry> entries = plugins.catalog().entries();
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.println(json ? JsonListing.of(entries) : TextListing.of(entries));
    }
}
