package io.github.w2bgp.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

class PluginsCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void listsEachPluginWithItsSettingsAndItsJar() {
        assertThat(run("plugins")).isZero();

        assertThat(out.toString())
                .containsPattern("acquisitions in .*w2bgp-acquisitions")
                .containsPattern("lcb +lower confidence bound.*\\R +beta = 1 \\(a number from 0 to 100\\)")
                .contains("matern52", "wasserstein", "self-confident", "federated", "bird");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void jsonHasOneObjectForEachPlugin() {
        assertThat(run("plugins", "--json")).isZero();

        int objects = 0;
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), out.toString())) {
            assertThat(parser.nextToken()).isEqualTo(JsonToken.START_ARRAY);
            for (; parser.nextToken() == JsonToken.START_OBJECT; parser.skipChildren()) {
                objects++;
            }
        }
        assertThat(objects).isEqualTo(PluginCatalog.installed().entries().size());
        assertThat(out.toString()).contains("{\"kind\":\"acquisition\",\"name\":\"lcb\"", "\"default\":1}");
    }

    @Test
    void brokenJarsAreReportedFromBeforeAndAfterTheSubcommand(@TempDir Path other) throws IOException {
        Files.writeString(folder.resolve("first.jar"), "not a jar");
        Files.writeString(other.resolve("second.jar"), "");

        assertThat(run("--plugins", folder.toString(), "plugins", "--plugins", other.toString()))
                .isZero();

        assertThat(err.toString()).hasLineCount(2).contains("first.jar", "second.jar");
        assertThat(out.toString()).contains("matern52");
    }

    @Test
    void aMissingFolderIsBadUsage() {
        assertThat(run("plugins", "--plugins", folder.resolve("nowhere").toString()))
                .isEqualTo(2);

        assertThat(err.toString()).contains("nowhere");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "ask",
                "tell",
                "import",
                "trials",
                "status",
                "predict",
                "importance",
                "report",
                "copy",
                "plugins",
                "coordinator",
                "agent",
                "bench"
            })
    void everyCommandTakesTheOption(String command) {
        assertThat(run(command, "--help")).isZero();

        assertThat(out.toString()).contains("--plugins");
    }

    private int run(String... arguments) {
        return Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }
}
