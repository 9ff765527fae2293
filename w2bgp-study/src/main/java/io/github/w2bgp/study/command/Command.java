package io.github.w2bgp.study.command;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Placeholders;
import io.github.w2bgp.study.text.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program that evaluates a trial. No shell sees it, so a value is always one piece of text. Immutable. */
public final class Command {
    private final List<String> arguments;
    private final Path directory;
    private final Optional<Duration> timeout;

    private Command(List<String> arguments, Path directory, Optional<Duration> timeout) {
        this.arguments = arguments;
        this.directory = directory;
        this.timeout = timeout;
    }

    /**
     * Returns a command that may run for ever.
     *
     * @param arguments the program and its arguments, in which {@code {name}} stands for the value of that parameter,
     *     {@code {trial}} for the id of the trial and {@code {source}} for its source; copied
     * @param directory where it runs, and what the relative path of a program starts from
     */
    public static Command of(List<String> arguments, Path directory) {
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException("the command is empty; name a program");
        }
        return new Command(List.copyOf(arguments), directory, Optional.empty());
    }

    /** Returns this command with a limit on how long it may run. */
    public Command withTimeout(Duration limit) {
        if (limit.toMillis() < 1) {
            throw new IllegalArgumentException("timeout is " + limit + "; it must be at least a millisecond");
        }
        return new Command(arguments, directory, Optional.of(limit));
    }

    Path directory() {
        return directory;
    }

    Optional<Duration> timeout() {
        return timeout;
    }

    List<String> filledIn(Trial trial) {
        Map<String, String> values = new HashMap<>(
                Map.of(Placeholders.TRIAL, Long.toString(trial.id()), Placeholders.SOURCE, trial.source()));
        trial.point()
                .asMap()
                .keySet()
                .forEach(name -> values.put(name, trial.point().text(name)));
        return arguments.stream()
                .map(argument -> Placeholders.fill(argument, values))
                .toList();
    }

    /** Refuses a program that could never start, before its failures are held against any point. */
    void checkProgram() {
        String program = arguments.get(0);
        // Windows has its own rules for extensions and for where it looks.
        if (File.separatorChar != '/' || !Placeholders.in(program).isEmpty()) {
            return;
        }
        if (!program.contains("/")) {
            if (Programs.onPath(program, directory).isEmpty()) {
                throw new IllegalArgumentException("the program " + Words.quote(program) + " is not on the PATH"
                        + (Files.exists(directory.resolve(program)) ? "; write ./" + program : ""));
            }
        } else if (!Programs.isRunnable(directory.resolve(program))) {
            Path file = directory.resolve(program).normalize();
            throw new IllegalArgumentException("the program " + file
                    + (Files.exists(file) ? " is not executable; try chmod +x" : " does not exist"));
        }
    }
}
