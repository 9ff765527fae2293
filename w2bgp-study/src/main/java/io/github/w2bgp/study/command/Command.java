package io.github.w2bgp.study.command;

import io.github.w2bgp.study.text.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A program that evaluates a trial. No shell sees it, so a value is always one piece of text. Immutable. */
public final class Command {
    final List<String> arguments;
    final Path directory;
    final Optional<Duration> timeout;
    final Optional<TrialFolder> folder;
    final Optional<String> resultFile;
    final Map<String, Pattern> patterns;

    private Command(
            List<String> arguments,
            Path directory,
            Optional<Duration> timeout,
            Optional<TrialFolder> folder,
            Optional<String> resultFile,
            Map<String, Pattern> patterns) {
        this.arguments = arguments;
        this.directory = directory;
        this.timeout = timeout;
        this.folder = folder;
        this.resultFile = resultFile;
        this.patterns = patterns;
        if (folder.isPresent() && resultFile.filter(TrialFolder::leadsOut).isPresent()) {
            throw new IllegalArgumentException("the result file " + Words.quote(resultFile.get())
                    + " is outside the trial's folder; give a path inside it, such as out.json");
        }
    }

    /**
     * Returns a command that may run for ever.
     *
     * @param arguments the program and its arguments, in which {@code {name}} stands for the value of that parameter,
     *     {@code {trial}} for the id of the trial, {@code {source}} for its source and {@code {study}} for the
     *     directory; copied
     * @param directory where it runs, and what the relative path of a program starts from
     */
    public static Command of(List<String> arguments, Path directory) {
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException("the command is empty; name a program");
        }
        return new Command(
                List.copyOf(arguments),
                directory.toAbsolutePath(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    /** Returns this command with a limit on how long it may run. */
    public Command withTimeout(Duration limit) {
        if (limit.toMillis() < 1) {
            throw new IllegalArgumentException("timeout is " + limit + "; it must be at least a millisecond");
        }
        return new Command(arguments, directory, Optional.of(limit), folder, resultFile, patterns);
    }

    /**
     * Returns this command with a fresh folder for each attempt. All paths start from the command's directory.
     *
     * @param path the folder, with {@code {trial}} in it; one that is in the way is renamed
     * @param copy files and folders to put there as they are
     * @param fill text files to put there with their placeholders filled
     */
    public Command withFolder(String path, List<String> copy, List<String> fill) {
        TrialFolder own = new TrialFolder(directory, path, List.copyOf(copy), List.copyOf(fill));
        return new Command(arguments, directory, timeout, Optional.of(own), resultFile, patterns);
    }

    /** Returns this command with a file, where it runs, to read in place of its output. It may have placeholders. */
    public Command withResultFile(String path) {
        if (path.isBlank()) {
            throw new IllegalArgumentException("the result file has no name; give one, such as out.json");
        }
        return new Command(arguments, directory, timeout, folder, Optional.of(path), patterns);
    }

    /** Returns this command with an outcome that is a pattern's last match: its one group, or else all of it. */
    public Command withPattern(String outcome, Pattern pattern) {
        if (pattern.matcher("").groupCount() > 1) {
            throw new IllegalArgumentException("the pattern " + Words.quote(pattern.pattern())
                    + " has several groups; keep the one around the number, and write the others as (?:...)");
        }
        Map<String, Pattern> more = new HashMap<>(patterns);
        more.put(outcome, pattern);
        return new Command(arguments, directory, timeout, folder, resultFile, Map.copyOf(more));
    }
}
