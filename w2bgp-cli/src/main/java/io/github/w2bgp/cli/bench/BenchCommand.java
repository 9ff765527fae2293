package io.github.w2bgp.cli.bench;

import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "bench")
public final class BenchCommand {}
