package io.github.w2bgp.cli.report;

import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "predict")
public final class PredictCommand {}
