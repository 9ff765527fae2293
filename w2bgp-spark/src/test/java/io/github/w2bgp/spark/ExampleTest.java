package io.github.w2bgp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits examples/spark as a cluster gets it: Spark's jars are the class path of the driver and of the executor, and
 * ours come after them, through {@code --jars}.
 */
class ExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));
    private static final Path EXAMPLE = ROOT.resolve("examples/spark");
    private static final Path TARGET = ROOT.resolve("w2bgp-spark/target");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path directory;

    @Test
    void runsThroughSparkSubmitAndStoresItsTrials() throws Exception {
        Path study = Files.copy(EXAMPLE.resolve("study.yaml"), directory.resolve("study.yaml"));
        List<String> command = LoopbackCluster.java(
                String.join(File.pathSeparator, sparkJars()), "org.apache.spark.deploy.SparkSubmit");
        for (var setting : LoopbackCluster.settings(1, 2, directory).getAll()) {
            command.addAll(List.of("--conf", setting._1() + "=" + setting._2()));
        }
        command.addAll(List.of(
                "--class",
                "example.TuneInventory",
                "--jars",
                String.join(",", ourJars()),
                exampleJar(),
                study.toString()));

        String output = run(command);

        try (Study stored = Study.open(study)) {
            assertThat(output)
                    .contains("the budget is spent", stored.best().orElseThrow().toString());
            assertThat(stored.trials())
                    .allMatch(trial -> trial.state() == Trial.State.COMPLETED
                            && stored.definition().space().contains(trial.point()));
            assertThat(stored.trials()).map(Trial::source).contains("century", "year");
        }
    }

    @Test
    void thePageShowsTheExample() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/spark.md"));
        String code = page.split("```java\\R", -1)[1].split("```", -1)[0];
        assertThat(Files.readString(EXAMPLE.resolve("src/main/java/example/TuneInventory.java")))
                .containsIgnoringWhitespaces(code);
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        Path log = directory.resolve("output");
        Process driver = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(driver.waitFor(5, TimeUnit.MINUTES) && driver.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
            return Files.readString(log);
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    private static List<String> sparkJars() throws IOException {
        List<String> jars = new ArrayList<>(entries(Files.readString(TARGET.resolve("spark.classpath"))));
        jars.add(TARGET.resolve("spark-overlap") + File.separator + "*");
        // For the cluster manager.
        jars.add(TARGET.resolve("test-classes").toString());
        return jars;
    }

    private List<String> ourJars() throws IOException {
        List<String> ours = new ArrayList<>(entries(CLASS_PATH));
        ours.removeAll(sparkJars());
        ours.replaceAll(entry -> Files.isDirectory(Path.of(entry)) ? jar(entry) : entry);
        return ours;
    }

    private String exampleJar() throws IOException {
        String classes = directory.resolve("classes").toString();
        try (Stream<Path> sources = Files.list(EXAMPLE.resolve("src/main/java/example"))) {
            tool(
                    "javac",
                    Stream.concat(
                                    Stream.of("-proc:none", "-cp", CLASS_PATH, "-d", classes),
                                    sources.map(Path::toString))
                            .toArray(String[]::new));
        }
        return jar(classes);
    }

    private String jar(String classes) {
        String jar = directory
                .resolve(Integer.toHexString(classes.hashCode()) + ".jar")
                .toString();
        tool("jar", "--create", "--file", jar, "-C", classes, ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.err, System.err, arguments))
                .isZero();
    }

    private static List<String> entries(String classPath) {
        return Arrays.stream(classPath.strip().split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
