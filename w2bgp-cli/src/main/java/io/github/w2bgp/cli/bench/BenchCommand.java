package io.github.w2bgp.cli.bench;

import io.github.w2bgp.cli.bench.metric.PeerResults;
import io.github.w2bgp.cli.common.PluginOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code w2bgp bench}. */
@Command(
        name = "bench",
        sortOptions = false,
        description = "Compare optimizers under the paper's protocol, going on from what the output folder holds.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class BenchCommand implements Callable<Integer> {
    private static final int MOST_RUNS = 10_000;
    private static final int MOST_THREADS = 1024;

    @Spec
    private CommandSpec command;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for runs.csv and report.html.")
    private Path out;

    @Mixin
    private GridOptions selection;

    @Option(names = "--runs", paramLabel = "N", description = "Seeds in each cell. Default: 30.")
    private int runs = 30;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--trace", description = "Also write every evaluation to evaluations.csv.")
    private boolean trace;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() throws IOException, InterruptedException {
        requireCount("--runs", runs, MOST_RUNS);
        requireCount("--threads", threads, MOST_THREADS);
        List<Protocol> protocols = selection.protocols(plugins.catalog());
        OutputFolder folder = new OutputFolder(out, trace);
        runMissing(protocols, folder);
        List<Summary> summaries = protocols.stream()
                .map(protocol -> new Summary(
                        protocol.cell(),
                        seeds().flatMap(each -> folder.find(protocol.cell(), each).stream())
                                .toList(),
                        PeerResults.on(protocol.named())))
                .toList();
        ResultTable.print(summaries, command.commandLine().getOut());
        ReportPage.write(summaries, out);
        return 0;
    }

    /** Results are written in the order of the plan, so the files do not depend on the number of threads. */
    private void runMissing(List<Protocol> protocols, OutputFolder folder) throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<Protocol.Trace>> queue = new ArrayDeque<>();
            for (Protocol protocol : protocols) {
                seeds().filter(each -> folder.find(protocol.cell(), each).isEmpty())
                        .forEach(each -> queue.add(pool.submit(() -> protocol.run(each))));
            }
            PrintWriter progress = command.commandLine().getErr();
            for (int total = queue.size(); !queue.isEmpty(); ) {
                Protocol.Trace finished = queue.remove().get();
                folder.add(finished);
                Cell cell = finished.run().cell();
                if (finished.run().seed() == seed + runs - 1) {
                    progress.println((total - queue.size()) + "/" + total + " runs: " + cell.task() + " " + cell.label()
                            + " " + cell.weights());
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Stream<Long> seeds() {
        return LongStream.range(0, runs).mapToObj(i -> seed + i);
    }

    private static void requireCount(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new IllegalArgumentException(option + " is " + value + "; allowed: 1 to " + most);
        }
    }
}
