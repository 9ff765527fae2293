package io.github.w2bgp.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.json.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StudiesTest extends ServedFolder {
    @Test
    void aCreatedStudyIsAFileAsTheManualWouldWriteIt() throws IOException {
        Reply created = create("Mix 1", """
                {'objective': {'name': 'yield', 'goal': 'maximize'}, 'seed': 9007199254740993, 'constraints': ['t <= 80'],
                 'parameters': {'t': {'low': 20, 'high': 90}, 'a: b': {'choices': ['no', '007', 'dry', '# x']}}}""");

        assertThat(created.headers()).containsEntry("Location", "studies/Mix%201");
        assertThat(folder.resolve("Mix 1.yaml")).content(UTF_8).isEqualTo("""
                objective:
                  name: yield
                  goal: maximize
                seed: 9007199254740993
                constraints:
                  - "t <= 80"
                parameters:
                  t: {low: 20, high: 90}
                  "a: b": {choices: ["no", "007", dry, "# x"]}
                """);
        assertThat(get("/api/studies/Mix%201").at("objective")).isEqualTo("yield");
    }

    @Test
    void aStudyFileWithItsNameServesAsTheBody() {
        post("/api/studies", with("'name': 'flat'")).ok();
        put("/api/studies/flat", "{'name': 'flat', 'study': " + with("'budget': 5") + "}")
                .ok();

        assertThat(get("/api/studies/flat").at("budget")).isEqualTo(5.0);
    }

    @Test
    void aWrongStudyLeavesNoFile() {
        assertThat(create("a", with("'bugdet': 3")).refused(400, "invalid"))
                .contains("did you mean 'budget'")
                .doesNotContain(outside.toString());
        assertThat(create("a", with("'optimizer': {'kernels': ['none']}")).refused(400, "invalid"))
                .contains("none");
        assertThat(create("a", with("'constraints': ['x >= 2']")).refused(400, "invalid"))
                .contains("constraint");
        assertThat(create("a", with("'budget': Infinity")).refused(400, "invalid"))
                .contains("finite");
        assertThat(post("/api/studies", "{'name': 'a'}").refused(400, "invalid"))
                .contains("lacks 'study'");
        create("study", JSON).refused(409, "exists");

        assertThat(folder.toFile().list()).containsExactly("study.yaml");
    }

    @Test
    void aNewStudyDoesNotInheritTheTrialsOfARemovedOne() throws IOException {
        post(STUDY + "/ask", "").ok();
        Files.delete(folder.resolve("study.yaml"));

        get(STUDY).refused(404, "not_found");
        assertThat(create("study", JSON).refused(409, "exists")).contains("trials are stored");
    }

    @Test
    void theFolderIsReadAsItNowStands() throws IOException {
        get(STUDY).ok();
        write("study.yaml", YAML.replace("minimize", "maximize"));
        write("50% + more.yml", YAML);
        write("wrong.yaml", YAML + "batch: none\n");
        write("out.json", "{\"drag\": 3}");

        assertThat(get(STUDY).at("goal")).isEqualTo("maximize");
        get("/api/studies/50%25%20+%20more").ok();
        assertThat(get("/api/studies").list())
                .map(study -> study.get("name"))
                .containsExactly("50% + more", "study", "wrong");
        assertThat((String) get("/api/studies").at(2, "error")).startsWith("wrong.yaml:4: batch");
        get("/api/studies/wrong").refused(409, "broken");
        get("/api/studies/out/definition").refused(404, "not_found");
        put("/api/studies/wrong", JSON).ok();
    }

    @Test
    void anEditKeepsCommandsAndComments() throws IOException {
        String text = """
                # Tuesday's run
                objective:
                  goal: minimize
                  command: [./solve, 1.50, "{x}"]  # slow
                parameters:
                  # in volts
                  x: {low: 0, high: 1}  # the fuse's limit
                  c: {choices: [1.10, no]}
                """;
        Path file = write("study.yaml", text);
        Reply shown = get(STUDY + "/definition");
        assertThat(shown.body()).doesNotContain("solve").contains("[\"1.10\",\"no\"]");
        put(STUDY, shown.body()).ok();
        assertThat(file).hasContent(text);

        put(
                        STUDY,
                        shown.body().replace("\"high\":1", "\"high\":2"),
                        "If-Match",
                        shown.headers().get("ETag"))
                .ok();

        assertThat(file)
                .hasContent(text.replace(
                        "x: {low: 0, high: 1}  # the fuse's limit", "# the fuse's limit\n  x: {low: 0, high: 2}"));
        put(STUDY, shown.body(), "If-Match", shown.headers().get("ETag")).refused(412, "changed");
    }

    @Test
    void anEditThatLeavesATrialWithoutAPlaceIsRefused() {
        post(STUDY + "/ask", "").ok();

        assertThat(put(STUDY, JSON.replace("'x':", "'y': {'low': 0, 'high': 1}, 'x':"))
                        .refused(400, "invalid"))
                .contains("before");
        assertThat(folder.resolve("study.yaml")).hasContent(YAML);
    }

    @Test
    void aJsonFileStaysJson() throws IOException {
        Path file = write("j.json", JSON.replace('\'', '"'));

        put("/api/studies/j", with("'budget': 7")).ok();

        assertThat(JsonReader.of("j").readObject(Files.readString(file))).containsEntry("budget", 7.0);
    }

    @Test
    void moreStudiesAreServedThanAreKeptOpen() throws IOException {
        post(STUDY + "/trials", "{'parameters': {'x': 1}, 'value': 4}").ok();
        Object version = get(STUDY + "/version").at("version");
        for (int i = 0; i < 40; i++) {
            write("z" + i + ".yaml", YAML);
        }

        assertThat(get("/api/studies").list()).hasSize(41);
        assertThat(get(STUDY + "/version").at("version"))
                .as("it was closed and opened")
                .isNotEqualTo(version);
        assertThat(get(STUDY + "/trials/1").at("value")).isEqualTo(4.0);
    }
}
