package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.cli.bench.problem.CheapSource;
import io.github.w2bgp.core.OptimizerBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that depart from a profile or from the protocol, for comparisons. */
final class Variation {
    @Option(names = "--kernels", split = ",", paramLabel = "NAME", description = "Kernels in place of the profile's.")
    private List<String> kernels = List.of();

    @Option(names = "--combiner", paramLabel = "NAME", description = "A combiner in place of the profile's.")
    private @Nullable String combiner;

    @Option(
            names = "--acquisition",
            paramLabel = "NAME",
            description = "An acquisition in place of the profile's. Any plugin takes settings, as in lcb:beta=2.")
    private @Nullable String acquisition;

    @Option(
            names = "--cheap",
            paramLabel = "KIND",
            description = "The multi-fidelity task's cheap sources: own (default), none, close or misleading.")
    private String cheap = "own";

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "The start's size plus the number of rounds. Default: min(30d, 150).")
    private @Nullable Integer horizon;

    @Option(
            names = "--batch",
            paramLabel = "N",
            description = "Trials in a round. Default: 4 for batch and federated, otherwise 1.")
    private @Nullable Integer batch;

    /** Reads a plugin's name and any settings after it, as {@link PluginSpec#toString} writes them. */
    static PluginSpec spec(String text) {
        List<String> parts = List.of(text.split(":", -1));
        PluginSpec spec = PluginSpec.of(parts.get(0));
        for (String part : parts.subList(1, parts.size())) {
            int equals = part.indexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException(
                        "'" + text + "' has the setting '" + part + "'; write it as in lcb:beta=2");
            }
            spec = spec.with(part.substring(0, equals), part.substring(equals + 1));
        }
        return spec;
    }

    CheapSource cheap() {
        return Arrays.stream(CheapSource.values())
                .filter(kind -> kind.toString().equals(cheap))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--cheap is '" + cheap + "'; allowed: own, none, close, misleading"));
    }

    int horizon(int dimension) {
        int value = Objects.requireNonNullElse(horizon, Protocol.defaultHorizon(dimension));
        if (value <= Protocol.startSize(dimension)) {
            throw new IllegalArgumentException("--horizon is " + value + "; in " + dimension
                    + " dimensions it must exceed the start's " + Protocol.startSize(dimension));
        }
        return value;
    }

    int batch(String task) {
        return Objects.requireNonNullElse(batch, task.equals("batch") || task.equals("federated") ? 4 : 1);
    }

    OptimizerBuilder applyTo(OptimizerBuilder builder) {
        kernels.forEach(kernel -> builder.kernel(spec(kernel)));
        Optional.ofNullable(combiner).map(Variation::spec).ifPresent(builder::combiner);
        Optional.ofNullable(acquisition).map(Variation::spec).ifPresent(builder::acquisition);
        return builder;
    }

    /** Returns what was set, so that runs of different setups are never mixed up. */
    String describe() {
        return Stream.of(
                        "kernels=" + String.join("+", kernels),
                        "combiner=" + Objects.toString(combiner, ""),
                        "acquisition=" + Objects.toString(acquisition, ""),
                        "cheap=" + (cheap() == CheapSource.OWN ? "" : cheap),
                        "horizon=" + Objects.toString(horizon, ""),
                        "batch=" + Objects.toString(batch, ""))
                .filter(setting -> !setting.endsWith("="))
                .collect(Collectors.joining(" "));
    }
}
