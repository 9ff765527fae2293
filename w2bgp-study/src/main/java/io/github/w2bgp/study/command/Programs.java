package io.github.w2bgp.study.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Finds programs as the operating system would. */
final class Programs {
    private Programs() {}

    static Optional<Path> onPath(String name, Path workingDirectory) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .map(folder -> workingDirectory.resolve(folder).resolve(name))
                .filter(Programs::isRunnable)
                .findFirst();
    }

    static boolean isRunnable(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
