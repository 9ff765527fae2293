package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stores that the first release wrote, one for each of its tasks. They must open whole for ever, so never write them
 * again. Each list of trials was read from its store with Python's sqlite3.
 */
class FormatOneTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"sequential", "batch", "federated", "multi-fidelity", "transfer", "global-local", "local-experts"
            })
    void opensWholeAndGoesOn(String task) throws IOException {
        Path store = Files.copy(FIXTURES.resolve(task + ".sqlite"), folder.resolve("study.db"));
        List<String> expected = Files.readAllLines(FIXTURES.resolve(task + ".txt"));
        try (Study study = Study.builder(StudyFile.read(FIXTURES.resolve(task + ".yaml")))
                .store(store.toString())
                .open()) {
            assertThat(study.trials()).map(FormatOneTest::line).isEqualTo(expected);
            assertThat(study.provenance()).containsEntry("seed", "1").containsEntry("w2bgp", "1.0.0");
            assertThat(study.provenance().get("task")).startsWith(task);
            assertThat(study.best().orElseThrow().value()).hasValue(-0.5);
            assertThat(study.ask(1).get(0).id()).isEqualTo(expected.size() + 1);
        }
    }

    private static String line(Trial trial) {
        String value = trial.value().isPresent() ? Numbers.format(trial.value().getAsDouble()) : "";
        Point point = trial.point();
        return Stream.of(
                        trial.id(),
                        trial.state(),
                        trial.source(),
                        trial.member(),
                        point.text("x"),
                        point.text("layers"),
                        point.text("solvent"),
                        value,
                        trial.reason())
                .map(Object::toString)
                .collect(Collectors.joining("|"));
    }
}
