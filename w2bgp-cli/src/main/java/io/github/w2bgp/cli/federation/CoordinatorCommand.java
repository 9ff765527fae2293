package io.github.w2bgp.cli.federation;

import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "coordinator")
public final class CoordinatorCommand {}
