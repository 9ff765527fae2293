package io.github.w2bgp.study.command;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Evaluator;
import io.github.w2bgp.core.run.TrialLostException;
import io.github.w2bgp.study.text.Durations;
import io.github.w2bgp.study.text.Json;
import io.github.w2bgp.study.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Evaluates a trial by running its source's command. The command gets the parameters as one JSON object on standard
 * input and in its placeholders; its last line of output that is not blank is the result. When it ends, times out or is
 * cancelled, so does every process that it started. Thread-safe.
 */
public final class CommandEvaluator implements Evaluator, AutoCloseable {
    private static final int ERROR_LINES = 20;
    // The exit codes after SIGHUP, SIGINT and SIGTERM.
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);
    private static final Duration SIGNAL_DELAY = Duration.ofSeconds(1);

    private final Map<String, Command> commands;
    private final Set<ProcessTree> running = new HashSet<>();
    private boolean closed;

    /**
     * Takes each source's command by its name, the ground truth first. The name is empty in a study without sources.
     *
     * @throws IllegalArgumentException if a program cannot be found
     */
    public CommandEvaluator(Map<String, Command> commands) {
        this.commands = new LinkedHashMap<>(commands);
        commands.values().forEach(Command::checkProgram);
    }

    /**
     * Runs the command and returns its result.
     *
     * @throws IOException if it exits with an error, prints no number or times out; the message has the end of its
     *     error output
     */
    @Override
    public double evaluate(Trial trial) throws IOException, InterruptedException {
        Command command = commandOf(trial.source());
        ProcessTree tree = start(command, trial);
        try {
            Process process = tree.root();
            Tail output = new Tail(process.getInputStream());
            Tail errors = new Tail(process.getErrorStream());
            feed(process, trial);
            Optional<String> fault = await(tree, command.timeout());
            if (fault.isPresent()) {
                throw failure(fault.get(), errors.lastLines(ERROR_LINES), output.lastLines(ERROR_LINES));
            }
            String last = String.join("", output.lastLines(1)).strip();
            OptionalDouble result = Numbers.parse(last);
            if (result.isEmpty()) {
                String problem = last.isEmpty()
                        ? "the command printed nothing; its last line must be the result"
                        : "the last line of output is " + Words.quote(last) + ", which is not a finite number";
                throw failure(problem, errors.lastLines(ERROR_LINES), List.of());
            }
            return result.getAsDouble();
        } finally {
            tree.end();
            forget(tree);
        }
    }

    /** Ends the commands that are running, whose trials are lost and not failed, and starts no more. */
    @Override
    public void close() {
        List<ProcessTree> trees;
        synchronized (this) {
            closed = true;
            trees = List.copyOf(running);
        }
        trees.forEach(ProcessTree::end);
    }

    private Command commandOf(String source) {
        return Optional.ofNullable(commands.get(source))
                .or(() -> commands.values().stream().findFirst().filter(groundTruth -> source.isEmpty()))
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no command for source " + Words.quote(source)));
    }

    private synchronized ProcessTree start(Command command, Trial trial) throws IOException {
        checkOpen();
        ProcessBuilder builder = new ProcessBuilder(command.filledIn(trial))
                .directory(command.directory().toFile());
        builder.environment().put("W2BGP_TRIAL", Long.toString(trial.id()));
        builder.environment().put("W2BGP_SOURCE", trial.source());
        builder.environment().remove("W2BGP_TOKEN");
        ProcessTree tree = new ProcessTree(builder);
        running.add(tree);
        return tree;
    }

    /** Writes on another thread, since a program that never reads would otherwise escape its timeout. */
    private static void feed(Process process, Trial trial) {
        byte[] json = (Json.write(trial.point().asMap()) + "\n").getBytes(StandardCharsets.UTF_8);
        Thread writer = new Thread(
                () -> {
                    try (OutputStream in = process.getOutputStream()) {
                        in.write(json);
                    } catch (IOException notRead) {
                        // A program that takes its values from placeholders need not read them.
                    }
                },
                "w2bgp-input");
        writer.setDaemon(true);
        writer.start();
    }

    /** Waits for the program to end, and says what went wrong, if anything. */
    private Optional<String> await(ProcessTree tree, Optional<Duration> timeout) throws InterruptedException {
        Process process = tree.root();
        if (timeout.isPresent() && !process.waitFor(timeout.get().toMillis(), TimeUnit.MILLISECONDS)) {
            tree.end();
            return Optional.of("timed out after " + Durations.format(timeout.get()));
        }
        int code = process.waitFor();
        if (SIGNALLED.contains(code)) {
            // A scheduler signals the whole job at once. If this process is next, the point is not to blame.
            Thread.sleep(SIGNAL_DELAY.toMillis());
        }
        checkOpen();
        return code == 0 ? Optional.empty() : Optional.of("the command ended with exit code " + code);
    }

    private synchronized void checkOpen() {
        if (closed) {
            throw new TrialLostException("the run was stopped");
        }
    }

    private synchronized void forget(ProcessTree tree) {
        running.remove(tree);
    }

    private static IOException failure(String problem, List<String> errors, List<String> output) {
        List<String> said = errors.isEmpty() ? output : errors;
        return new IOException(problem + said.stream().map(line -> "\n" + line).collect(Collectors.joining()));
    }
}
