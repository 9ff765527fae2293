package io.github.w2bgp.cli.study;

import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "status")
public final class StatusCommand {}
