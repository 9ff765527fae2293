package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.cli.bench.problem.CheapSource;
import io.github.w2bgp.cli.bench.problem.NamedProblem;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a benchmark's cells. */
final class Selection {
    private static final String MULTI_FIDELITY = "multi-fidelity";

    @Option(names = "--profile", paramLabel = "NAME", description = "default or paper.")
    private String profileName = "default";

    @Option(
            names = "--task",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Default: federated, batch and multi-fidelity, and sequential too unless the profile is paper.")
    private List<String> tasks = List.of();

    @Option(
            names = "--problem",
            split = ",",
            paramLabel = "NAME[:DIM]",
            description =
                    "Test problems, or FILE.csv:max or FILE.csv:min to replay a table. Default: the paper's for the task.")
    private List<String> problems = List.of();

    @Option(
            names = "--weights",
            split = ",",
            paramLabel = "NAME",
            description = "Weighting schemas. Default: the paper's three under its profile, otherwise the task's own.")
    private List<String> weights = List.of();

    @Option(names = "--max-dim", paramLabel = "N", description = "Skip problems with more dimensions.")
    private int maxDimension = Integer.MAX_VALUE;

    @Mixin
    private Variation variation = new Variation();

    /** Returns the protocol of every cell, each checked by building its optimizer. */
    List<Protocol> protocols(PluginCatalog catalog) {
        Profile profile = Profile.named(profileName);
        List<String> usual = List.of("sequential", "federated", "batch", MULTI_FIDELITY)
                .subList(profile == Profile.PAPER ? 1 : 0, 4);
        Map<Cell, Protocol> protocols = new LinkedHashMap<>();
        for (String task : tasks.isEmpty() ? usual : tasks) {
            PluginSpec spec = Variation.spec(task);
            List<String> usualWeights = profile == Profile.PAPER
                    ? Published.grid(spec.name(), Published::weights)
                    : List.of(catalog.get(Task.class, spec)
                            .defaults(profile)
                            .weights()
                            .toString());
            for (String label : problems.isEmpty() ? Published.grid(spec.name(), Published::label) : problems) {
                NamedProblem named = NamedProblem.of(label, catalog);
                if (named.problem().space().dimension() <= maxDimension) {
                    for (String schema : weights.isEmpty() ? usualWeights : weights) {
                        Cell cell = new Cell(
                                task,
                                named.name(),
                                named.problem().space().dimension(),
                                profileName,
                                schema,
                                variation.describe());
                        protocols.put(cell, protocol(cell, named.problem(), catalog));
                    }
                }
            }
        }
        if (protocols.isEmpty()) {
            throw new IllegalArgumentException("--max-dim is " + maxDimension + ", which leaves no problem to run");
        }
        protocols.values().forEach(protocol -> protocol.builder().get().build());
        return List.copyOf(protocols.values());
    }

    private Protocol protocol(Cell cell, Problem original, PluginCatalog catalog) {
        Profile profile = Profile.named(cell.profile());
        PluginSpec task = Variation.spec(cell.task());
        boolean byCost = task.name().equals(MULTI_FIDELITY);
        if (byCost && original.sources().size() == 1 && variation.cheap() == CheapSource.OWN) {
            throw new IllegalArgumentException("problem '" + cell.problem()
                    + "' has no cheap source; choose another --task, or give it one with --cheap");
        }
        Problem problem = byCost ? variation.cheap().applyTo(original, 0.05) : original;
        int horizon = variation.horizon(cell.dimension());
        int batch = variation.batch(task.name());
        return new Protocol(cell, problem, horizon, byCost, () -> {
            OptimizerBuilder builder = Optimizer.minimize(problem.space())
                    .plugins(catalog)
                    .profile(profile)
                    .task(task)
                    .weights(Variation.spec(cell.weights()))
                    .batch(batch)
                    .budget((double) horizon * batch)
                    // The paper has no noise term, even where the problem has noise.
                    .noisy(problem.noisy() && profile != Profile.PAPER);
            if (problem.sources().size() > 1) {
                problem.sources().forEach(source -> builder.source(source.name(), source.cost()));
            }
            return variation.applyTo(builder);
        });
    }
}
