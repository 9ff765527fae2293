package io.github.w2bgp.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The two builds that are compared. A test that needs the release skips until .ci/baseline has built it. */
enum Build {
    RELEASE,
    TODAY;

    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));

    /** Plugins, programs and study files that were written against the release. They are never edited. */
    static final Path AS_RELEASED = ROOT.resolve("w2bgp-compatibility/src/test/as-released");

    /** Returns our modules with their libraries. */
    List<Path> classPath() {
        return this == RELEASE
                ? Tools.files(baseline().resolve("lib"))
                : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(Path::of)
                        .toList();
    }

    /** Returns our modules, as jars or folders of classes. */
    List<Path> modules() {
        return this == RELEASE
                ? Tools.files(baseline().resolve("modules"))
                : classPath().stream().filter(Build::isBuiltHere).toList();
    }

    /** Jars of ours that Maven took from a repository would be those of some earlier build. */
    private static boolean isBuiltHere(Path entry) {
        return entry.startsWith(ROOT) && ROOT.relativize(entry).toString().matches("w2bgp-(?!compatibility).*");
    }

    private static Path baseline() {
        Path baseline = ROOT.resolve("target/baseline");
        assumeTrue(Files.exists(baseline.resolve("commit")) || System.getenv("W2BGP_CI") != null, "run .ci/baseline");
        return baseline;
    }

    /** Returns a JVM on this build, with further classes. */
    ProcessBuilder java(Path classes, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--class-path",
                Tools.joined(classPath()) + File.pathSeparator + classes));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(classes.toFile());
    }

    /** Runs a main class in a folder, and returns all that it printed. */
    String run(Path folder, String... arguments) {
        try {
            Process process = java(folder, arguments).redirectErrorStream(true).start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(printed).isZero();
            return printed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
