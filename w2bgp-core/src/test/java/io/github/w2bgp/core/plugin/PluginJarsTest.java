package io.github.w2bgp.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Optimizer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginJarsTest {
    @TempDir
    static Path scratch;

    private static Path folder;
    private static Path host;

    @BeforeAll
    static void writeJars() throws IOException {
        folder = Files.createDirectory(scratch.resolve("my plugins")).toRealPath();
        JarFixtures fixtures = new JarFixtures(scratch, folder);
        fixtures.writeGoodJars();
        fixtures.writeBadJars();
        host = fixtures.writeHost();
    }

    @Test
    void anApplicationOnTheModulePathLoadsModulesAsModules() throws Exception {
        List<String> lines = runHost("-p", List.of(), "-m", "demo.host/demo.host.Host");

        assertOnlyTheBadJarsFail(lines);
        assertThat(lines)
                .contains("modular 2.1 module works")
                .anyMatch(line -> line.matches("not loaded .*needy.jar: Module demo.absent not found.*"));
    }

    @Test
    void anApplicationOnTheClassPathLoadsThemAsPlainJars() throws Exception {
        List<String> lines = runHost("-cp", List.of(), "demo.host.Host");

        assertOnlyTheBadJarsFail(lines);
        assertThat(lines)
                .contains("modular 2.1 plain works")
                .anyMatch(line -> line.matches("not loaded .*needy.jar: .*demo.absent.Absent is missing.*"));
    }

    @Test
    void aClosedModuleOnTheApplicationsOwnPathIsToldWhatToOpen() throws Exception {
        List<String> lines = runHost("-p", List.of("modular.jar", "decay.jar"), "-m", "demo.host/demo.host.Host");

        assertThat(lines).anyMatch(line -> line.matches("modular .* kernel 'modular' .*opens demo.modular.*"));
    }

    @Test
    void aSingleJarLoadsAndASecondLoadChangesNothing() {
        Path jar = folder.resolve("mixed.jar");

        PluginCatalog catalog = PluginCatalog.of().withJars(jar).withJars(folder.resolve("lib/../mixed.jar"));

        assertThat(catalog.entries()).extracting(PluginEntry::origin).containsExactly(jar.toString(), jar.toString());
        assertThat(catalog.failures()).hasSize(3);
    }

    @Test
    void eachOptimizerInjectsItsOwnInstance() {
        PluginCatalog catalog = PluginCatalog.installed().withJars(folder);
        SearchSpace.Builder space = SearchSpace.builder().real("x", 0, 1);
        Optimizer first = Optimizer.minimize(space.build())
                .plugins(catalog)
                .kernel("modular")
                .build();
        // The kernel reads the last distance of the space that it was given, which the first optimizer would not have.
        Optimizer.minimize(space.real("y", 0, 1).build())
                .plugins(catalog)
                .kernel("modular")
                .build();

        first.ask(2).forEach(trial -> first.tell(trial, trial.real("x")));

        assertThat(first.predict(Point.of(Map.of("x", 0.5))).mean()).isBetween(0.0, 1.0);
    }

    @Test
    void aDuplicateNamesBothJars(@TempDir Path other) throws IOException {
        Path copy = Files.copy(folder.resolve("mixed.jar"), other.resolve("copy.jar"))
                .toRealPath();

        assertThatThrownBy(() -> PluginCatalog.of().withJars(folder).withJars(other))
                .isInstanceOf(PluginException.class)
                .hasMessage("the kernel 'late' is in both " + folder.resolve("mixed.jar") + " and " + copy
                        + "; remove or rename one");
    }

    @Test
    void anAbsentPluginPointsToTheJarsThatFailed() {
        PluginCatalog catalog = PluginCatalog.of().withJars(folder.resolve("corrupt.jar"));

        assertThatThrownBy(() -> catalog.get(Kernel.class, "periodic"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("unknown kernel 'periodic'", "corrupt.jar");
    }

    @Test
    void aJarThatDeclaresNothingIsReported() {
        assertThat(PluginCatalog.of().withJars(folder.resolve("lib")).failures())
                .singleElement()
                .asString()
                .contains("fast.jar", "declares no plugin");
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThatThrownBy(() -> PluginCatalog.of().withJars(scratch.resolve("nowhere")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("nowhere");
    }

    @Test
    void aDamagedJarLoadsOrIsReported(@TempDir Path damaged) throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            byte[] bytes = Files.readAllBytes(folder.resolve(i % 2 == 0 ? "mixed.jar" : "needy.jar"));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Path jar = Files.write(damaged.resolve(i + ".jar"), bytes).toRealPath();

            assertThat(PluginCatalog.of().withJars(jar).failures())
                    .allSatisfy(failure -> assertThat(failure.origin()).isEqualTo(jar.toString()));
        }
    }

    private static void assertOnlyTheBadJarsFail(List<String> lines) {
        assertThat(lines)
                .contains("plain 3.0-beta plain works", "survivor - plain works")
                .anyMatch(line -> line.matches("copies - \\w+ works"))
                .anyMatch(line -> line.matches(
                        "late - plain kernel 'late' in .*mixed.jar failed: the class demo.absent.Absent is missing.*"))
                .anyMatch(line -> line.matches("not loaded .*corrupt.jar: it is not a readable jar.*"))
                .anyMatch(line -> line.matches("not loaded .*mixed.jar: demo.thrower.Impl .*no licence"))
                .anyMatch(line -> line.matches("not loaded .*mixed.jar: demo.Misspelt .*"))
                .anyMatch(line -> line.matches("not loaded .*mixed.jar: demo.eager.Impl .*no GPU"))
                .hasSize(10);
    }

    /** Runs the application in a JVM of its own, with no flags but its path. */
    private static List<String> runHost(String pathOption, List<String> pluginJars, String... main)
            throws IOException, InterruptedException {
        List<String> path = new ArrayList<>(TestJar.library());
        path.add(host.toString());
        pluginJars.forEach(jar -> path.add(folder.resolve(jar).toString()));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                pathOption,
                String.join(File.pathSeparator, path)));
        command.addAll(List.of(main));
        command.add(folder.toString());
        Path errors = Files.createTempFile(scratch, "errors", ".txt");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return output.lines().toList();
    }
}
