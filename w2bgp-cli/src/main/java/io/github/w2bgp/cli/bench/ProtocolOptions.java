package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.cli.bench.metric.PaperProtocol;
import io.github.w2bgp.cli.bench.metric.PeerResults;
import io.github.w2bgp.cli.bench.problem.CheapSource;
import io.github.w2bgp.cli.bench.problem.NamedProblem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that depart from a profile or from the protocol, for comparisons. */
final class ProtocolOptions {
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

    CheapSource cheap() {
        return Arrays.stream(CheapSource.values())
                .filter(kind -> kind.toString().equals(cheap))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--cheap is '" + cheap + "'; allowed: own, none, close, misleading"));
    }

    /** Returns whether the multi-fidelity task has something to run with, the ground truth alone included. */
    boolean hasCheapSource(Problem problem) {
        return problem.sources().size() > 1 || cheap() != CheapSource.OWN;
    }

    int horizon(NamedProblem named) {
        int dimension = named.dimension();
        int value = Objects.requireNonNullElse(
                horizon, PeerResults.on(named).map(PeerResults::evaluations).orElse(PaperProtocol.horizon(dimension)));
        if (value <= PaperProtocol.startSize(dimension)) {
            throw new IllegalArgumentException("--horizon is " + value + "; in " + dimension
                    + " dimensions it must exceed the start's " + PaperProtocol.startSize(dimension));
        }
        return value;
    }

    int batch(String task) {
        return Objects.requireNonNullElse(batch, task.equals("batch") || task.equals("federated") ? 4 : 1);
    }

    OptimizerSettings settings() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("kernels", String.join("+", kernels));
        values.put("combiner", Objects.toString(combiner, ""));
        values.put("acquisition", Objects.toString(acquisition, ""));
        values.values().removeIf(String::isEmpty);
        return new OptimizerSettings(values);
    }

    /** Returns what was set, so that runs of different setups are never mixed up. */
    String describe() {
        return Stream.of(
                        settings().toString(),
                        "cheap=" + (cheap() == CheapSource.OWN ? "" : cheap),
                        "horizon=" + Objects.toString(horizon, ""),
                        "batch=" + Objects.toString(batch, ""))
                .filter(setting -> !setting.isEmpty() && !setting.endsWith("="))
                .collect(Collectors.joining(" "));
    }
}
