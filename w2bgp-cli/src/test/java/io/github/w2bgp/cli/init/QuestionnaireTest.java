package io.github.w2bgp.cli.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionnaireTest {
    private final StringWriter prompts = new StringWriter();

    private String yaml(String... answers) throws IOException {
        BufferedReader typed = new BufferedReader(new StringReader(String.join("\n", answers)));
        return new Questionnaire(typed, new PrintWriter(prompts), Path.of("s.yaml"))
                .draft(Optional.empty(), Optional.empty())
                .yaml();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 to 90            | {low: 20, high: 90}
            20-90               | {low: 20, high: 90}
            -5..-1, whole       | {low: -5, high: -1, integer: true}
            0 to 1 step 0.05    | {low: 0, high: 1, step: 0.05}
            1e-5 to 0.1 log     | {low: 0.00001, high: 0.1, log: true}
            1,2,5               | {values: [1, 2, 5]}
            water, 1,4-dioxane  | {choices: [water, "1,4-dioxane"]}
            Yes/No              | {boolean: true}
            """)
    void readsValuesAsPeopleSayThem(String answer, String declared) throws IOException {
        assertThat(yaml("", "max", "x", answer)).contains("name: value ", "\n  x: " + declared + "\n");
    }

    @Test
    void aWrongAnswerIsAskedForAgain() throws IOException {
        assertThat(yaml(
                        "trial",
                        "gloss",
                        "up",
                        "Minimise",
                        "",
                        "gloss",
                        "x",
                        "9 to 1",
                        "lots",
                        "1 to 9",
                        "",
                        "sim --at='{x} mm'",
                        "-3",
                        "30"))
                .contains("goal: minimize", "x: {low: 1, high: 9}", "command: [sim, \"--at={x} mm\"]", "\nbudget: 30 ");
        assertThat(prompts.toString())
                .contains("'trial' cannot head", "the goal is 'up'", "'gloss' is taken", "neither a range nor a list")
                .doesNotContain("s.yaml");
    }

    @Test
    void tooFewAnswersMakeNoStudy() {
        assertThatThrownBy(() -> yaml("gloss", "max")).hasMessageContaining("the answers ended early");
    }
}
