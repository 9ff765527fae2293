package io.github.w2bgp.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.core.plugin.PluginKind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class GridOptionsTest {
    private static final String INJECTED_TASK = """
            import io.github.w2bgp.api.plugin.PluginSpec;
            import io.github.w2bgp.api.task.*;

            public class BySize implements Task {
                @jakarta.inject.Inject public io.github.w2bgp.api.space.SearchSpace space;
                public String name() { return "by-size"; }
                public String description() { return "equal weights in one dimension"; }
                public Defaults defaults(Profile profile) {
                    return profile.defaults().withWeights(PluginSpec.of(space.dimension() == 1 ? "equal" : "uncooperative"));
                }
                public java.util.List<Proposal> propose(TaskContext context) { return start(context); }
            }
            """;

    private static PluginCatalog catalog;

    @BeforeAll
    static void buildAPlugin(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("BySize.java"), INJECTED_TASK);
        Path classes = folder.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Task.class.getName()), "BySize");
        String path =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        run("javac", "-proc:none", "-cp", path, "-d", classes.toString(), source.toString());
        run("jar", "-cf", folder.resolve("task.jar").toString(), "-C", classes.toString(), ".");
        catalog = PluginCatalog.installed().withJars(folder.resolve("task.jar"));
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static List<Protocol> protocols(String... options) {
        return CommandLine.populateCommand(new GridOptions(), options).protocols(catalog);
    }

    @Test
    void aTaskIsAskedForItsDefaultsOnlyOnceInjected() {
        assertThat(protocols("--task", "by-size", "--problem", "problem02,bird"))
                .extracting(protocol -> protocol.cell().weights())
                .containsExactly("equal", "uncooperative");
    }

    @Test
    void aUsersTaskKeepsAProblemsCheapSources() {
        assertThat(protocols("--task", "by-size,sequential", "--problem", "forrester"))
                .extracting(protocol -> protocol.problem().sources().size())
                .containsExactly(4, 1);
    }

    @Test
    void comparedSettingsReplaceTheCommonOnesAndKeepTheRest() {
        var configuration = protocols(
                        "--task=sequential",
                        "--problem=bird",
                        "--kernels=additive",
                        "--combiner=mixture",
                        "--compare=kernels=matern32+matern52 task=global-local")
                .get(1)
                .builder()
                .get()
                .build()
                .configuration();

        assertThat(List.of(PluginKind.TASK, PluginKind.KERNEL, PluginKind.COMBINER))
                .flatExtracting(configuration::plugins)
                .extracting(PluginSpec::name)
                .containsExactly("global-local", "matern32", "matern52", "mixture");
    }
}
