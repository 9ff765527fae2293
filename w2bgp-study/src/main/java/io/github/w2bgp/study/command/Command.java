package io.github.w2bgp.study.command;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that evaluates a trial. No shell sees it, so a value is always one piece of text.
 *
 * @param arguments the program and its arguments, in which {@code {name}} stands for a parameter's value; copied
 * @param directory where it runs, and what a program's relative path starts from
 * @param timeout how long it may run
 */
public record Command(List<String> arguments, Path directory, Optional<Duration> timeout) {
    /** The placeholders beside the parameters' names: the trial's id and its source's name. */
    public static final Set<String> OWN_PLACEHOLDERS = Set.of("trial", "source");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]++)}");

    /** Checks that there is a program. */
    public Command {
        arguments = List.copyOf(arguments);
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException("the command is empty; name a program");
        }
    }

    /** Returns the names that stand in braces in an argument. */
    public static List<String> placeholders(String argument) {
        return PLACEHOLDER
                .matcher(argument)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the arguments with the trial's values filled in. Braces around anything else stay as they are. */
    List<String> filledIn(Trial trial) {
        Map<String, String> values =
                new HashMap<>(Map.of("trial", Long.toString(trial.id()), "source", trial.source()));
        trial.point()
                .asMap()
                .keySet()
                .forEach(name -> values.put(name, trial.point().text(name)));
        return arguments.stream()
                .map(argument -> PLACEHOLDER
                        .matcher(argument)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()))))
                .toList();
    }

    /** Refuses a program that could never start, before its failures are held against any point. */
    void checkProgram() {
        String program = arguments.get(0);
        // Windows has its own rules for extensions and for where it looks.
        if (File.separatorChar != '/' || !placeholders(program).isEmpty()) {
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
