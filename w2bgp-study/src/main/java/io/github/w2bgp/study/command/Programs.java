package io.github.w2bgp.study.command;

import io.github.w2bgp.study.text.Placeholders;
import io.github.w2bgp.study.text.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs as the operating system would from the study's directory. */
final class Programs {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private Programs() {}

    static Optional<Path> onPath(String name, Path workingDirectory) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .map(folder -> workingDirectory.resolve(folder).resolve(name))
                .filter(Programs::isRunnable)
                .findFirst();
    }

    /**
     * Returns a name that finds the program from any working directory. Windows' CreateProcess would look for a relative
     * one from this process's directory, not the command's, and there before it tries the PATH.
     */
    static String locate(String program, Path directory, boolean windows) {
        if (program.contains("/") || (windows && program.contains("\\"))) {
            return directory.resolve(program).toString();
        }
        Optional<Path> found = windows
                ? Stream.of(program + ".exe", program)
                        .map(directory::resolve)
                        .filter(Files::isRegularFile)
                        .findFirst()
                : onPath(program, directory);
        return found.map(Path::toString).orElse(program);
    }

    /** Refuses a program that could never start, before its failures are held against any point. */
    static void check(String program, Path directory) {
        // Windows has its own rules for extensions and for where it looks.
        if (WINDOWS || !Placeholders.in(program).isEmpty()) {
            return;
        }
        if (!program.contains("/")) {
            if (onPath(program, directory).isEmpty()) {
                throw new IllegalArgumentException("the program " + Words.quote(program) + " is not on the PATH"
                        + (Files.exists(directory.resolve(program)) ? "; write ./" + program : ""));
            }
        } else if (!isRunnable(directory.resolve(program))) {
            Path file = directory.resolve(program).normalize();
            throw new IllegalArgumentException("the program " + file
                    + (Files.exists(file) ? " is not executable; try chmod +x" : " does not exist"));
        }
    }

    private static boolean isRunnable(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
