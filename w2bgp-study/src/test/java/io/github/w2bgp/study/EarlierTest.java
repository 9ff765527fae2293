package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Earlier studies whose spaces differ from today's. */
class EarlierTest {
    @TempDir
    Path folder;

    private static String yaml(String parameters) {
        return "objective: {goal: minimize}\nparameters: {" + parameters + "}\n";
    }

    private StudyFile today(String parameters) {
        return StudyFile.parse(folder.resolve("today.yaml"), yaml(parameters));
    }

    private List<String> doubts(String parameters) {
        StudyFile today = today(parameters);
        return Earlier.doubts(Earlier.read(today, "old.db"), today.definition().space());
    }

    @BeforeEach
    void runTheEarlierStudy() throws IOException {
        try (Study old =
                Study.open(Files.writeString(folder.resolve("old.yaml"), yaml("gas: {choices: [air, neon]}")))) {
            old.add(Point.of(Map.of("gas", "air")), 1);
            old.add(Point.of(Map.of("gas", "neon")), 2);
        }
    }

    @Test
    void itsTrialsAreReadAsItsOwnFileReadsThem() throws IOException {
        String gas = "gas: {choices: [air, neon]}, ";
        Files.writeString(folder.resolve("old.yaml"), yaml(gas + "speed: {low: 0, high: 900, before: 300}"));
        List<Trial> trials = Earlier.read(today(gas + "speed: {low: 0, high: 900}"), "old.yaml");
        assertThat(trials).map(trial -> trial.real("speed")).containsExactly(300.0, 300.0);
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaidWithTheKeyThatMendsIt() {
        assertThat(doubts("gas: {choices: [air, argon]}, speed: {low: 0, high: 9}"))
                .satisfiesExactly(
                        doubt -> assertThat(doubt).contains("1 result left out", "'neon'", "'retired'"),
                        doubt -> assertThat(doubt).contains("2 results without", "'speed'", "'before'"));
        assertThat(doubts("gas: {choices: [air, argon], retired: [neon]}, speed: {low: 0, high: 9, before: 3},"
                        + " flow: {low: 0, high: 1, when: {gas: [argon]}}"))
                .isEmpty();
    }
}
