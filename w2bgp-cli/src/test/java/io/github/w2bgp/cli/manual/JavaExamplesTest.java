package io.github.w2bgp.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java of the README and of each page of the manual, on the class path and with no JVM flags. */
class JavaExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));
    // These need a build, a cluster, a store or a token, and have tests of their own that provide them.
    private static final Set<String> RUN_ELSEWHERE = Set.of("plugins.md", "spark.md", "storage.md", "federation.md");

    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        List<String> pages = new ArrayList<>();
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(ROOT.resolve("README.md")), manual.sorted())
                    .toList()) {
                String page = file.toString().endsWith(".md") && Files.exists(file) ? Files.readString(file) : "";
                if (!RUN_ELSEWHERE.contains(file.getFileName().toString())
                        && JavaExamples.of(page).isPresent()) {
                    pages.add(ROOT.relativize(file).toString());
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesRun(String page) throws Exception {
        int exitCode = run(Files.readString(ROOT.resolve(page)));

        assertThat(exitCode).as("%s: %s", page, output()).isZero();
    }

    @Test
    void aFailingExampleIsNoticed() throws Exception {
        int exitCode = run("""
                ```java
                public class Failing {
                    public static void main(String[] args) {
                        SearchSpace.builder().build();
                    }
                }
                ```
                """);

        assertThat(exitCode).isNotZero();
        assertThat(output()).contains("the search space is empty");
    }

    private int run(String page) throws IOException, InterruptedException {
        Path source = Files.writeString(
                folder.resolve(JavaExamples.MAIN_CLASS + ".java"),
                JavaExamples.of(page).orElseThrow());
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("jdk.module.path", "")
                                + File.pathSeparator
                                + System.getProperty("java.class.path"),
                        source.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the program ends")
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output.txt"));
    }
}
