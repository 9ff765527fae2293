package io.github.w2bgp.cli.plugins;

import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "plugins")
public final class PluginsCommand {}
