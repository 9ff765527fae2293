package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.AlreadyRecordedException;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stores that the first release wrote, one for each of its tasks. They must open whole for ever, so never write them
 * again. Each list of trials was read from its store with Python's sqlite3.
 */
class FormatOneTest {
    static final Path FIXTURES = Path.of("src/test/resources/format-1");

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

    @Test
    void readingAndRefusedWritesLeaveTheFileAsItIs() throws IOException {
        Path store = Files.copy(FIXTURES.resolve("batch.sqlite"), folder.resolve("study.db"));

        try (Study study = batch(store.toString())) {
            study.snapshot();
            study.copyTo(folder.resolve("copy.db").toString(), "");
            assertThatThrownBy(() -> study.tell(study.trial(1), Map.of("value", 7, "value_sem", 1)))
                    .isInstanceOf(AlreadyRecordedException.class);
        }

        assertThat(store).hasSameBinaryContentAs(FIXTURES.resolve("batch.sqlite"));
    }

    @Test
    void movesToFormatTwoOnlyForWhatFormatOneCannotHold() throws Exception {
        Path store = Files.copy(FIXTURES.resolve("batch.sqlite"), folder.resolve("study.db"));
        Path copy = folder.resolve("copy.db");

        assertMovesOnlyWhenNeeded(store.toString(), "jdbc:sqlite:" + store, "");

        try (Study study = batch(store.toString())) {
            study.copyTo(copy.toString(), "");
        }
        assertThat(column("jdbc:sqlite:" + store, "PRAGMA user_version")).containsExactly("2");
        assertThat(column("jdbc:sqlite:" + copy, "PRAGMA user_version")).containsExactly("2");
    }

    static Study batch(String store) {
        return Study.builder(StudyFile.read(FIXTURES.resolve("batch.yaml")))
                .store(store)
                .open();
    }

    /** Works on the fixture 'batch', and looks at its rows as release 1.0.0 does. */
    static void assertMovesOnlyWhenNeeded(String store, String url, String key) throws Exception {
        try (Study study = batch(store);
                Worker worker = study.worker()) {
            study.tell(study.idempotent("key", "ask").ask(), 1);
            List<Trial> round =
                    worker.claim(2, new Budget(99, study.definition().sources()));
            worker.record(round.get(0).withValue(2).withTiming(Instant.EPOCH, Duration.ofSeconds(1)));
            worker.record(round.get(1).asLost("unplugged"));
            assertThat(isFormatOne(url, key)).isTrue();

            study.tell(study.trial(15), Map.of("value", 3, "value_sem", 0.5));
            assertThat(isFormatOne(url, key)).isFalse();
        }
        try (Study study = batch(store)) {
            List<String> expected = new ArrayList<>(Files.readAllLines(FIXTURES.resolve("batch.txt")));
            expected.set(14, "15|completed||0|0.5998928|1|ethanol|3|");
            assertThat(study.trials()).hasSize(20).map(FormatOneTest::line).startsWith(expected.toArray(String[]::new));
            assertThat(study.trial(15).result().orElseThrow().standardError()).hasValue(0.5);
        }
    }

    /** Release 1.0.0 refuses a study at the first row whose state it does not know. */
    static boolean isFormatOne(String url, String key) throws SQLException {
        return Set.of("pending", "completed", "failed", "abandoned")
                .containsAll(column(url, "SELECT state FROM w2bgp_trial WHERE study = '" + key + "'"));
    }

    static List<String> column(String url, String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    static String line(Trial trial) {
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
