package io.github.w2bgp.cli;

import io.github.w2bgp.cli.bench.BenchCommand;
import io.github.w2bgp.cli.federation.AgentCommand;
import io.github.w2bgp.cli.federation.CoordinatorCommand;
import io.github.w2bgp.cli.plugins.PluginsCommand;
import io.github.w2bgp.cli.report.ImportanceCommand;
import io.github.w2bgp.cli.report.PredictCommand;
import io.github.w2bgp.cli.report.ReportCommand;
import io.github.w2bgp.cli.study.AskCommand;
import io.github.w2bgp.cli.study.CopyCommand;
import io.github.w2bgp.cli.study.ImportCommand;
import io.github.w2bgp.cli.study.RunCommand;
import io.github.w2bgp.cli.study.StatusCommand;
import io.github.w2bgp.cli.study.TellCommand;
import io.github.w2bgp.cli.study.TrialsCommand;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code w2bgp} command. */
@Command(
        name = "w2bgp",
        description = "Finds the best settings of something expensive to try, in as few tries as possible.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            AskCommand.class,
            TellCommand.class,
            ImportCommand.class,
            TrialsCommand.class,
            StatusCommand.class,
            PredictCommand.class,
            ImportanceCommand.class,
            ReportCommand.class,
            CopyCommand.class,
            PluginsCommand.class,
            CoordinatorCommand.class,
            AgentCommand.class,
            BenchCommand.class
        })
public final class Main {
    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show stack traces and debug logs.")
    private boolean verbose;

    private Main() {}

    /** Runs a command and exits: with 0 on success, 2 for bad usage or input, and 1 otherwise. */
    public static void main(String[] args) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs a command and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        return new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, command, parsed) -> main.report(exception, err))
                .execute(args);
    }

    private int report(Exception exception, PrintWriter err) {
        if (verbose) {
            exception.printStackTrace(err);
        }
        err.println("w2bgp: " + Objects.requireNonNullElse(exception.getMessage(), exception));
        return exception instanceof IllegalArgumentException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
}
