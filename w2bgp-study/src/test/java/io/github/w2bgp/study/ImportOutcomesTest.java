package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.table.TableFile;
import io.github.w2bgp.study.table.TableOptions;
import io.github.w2bgp.study.table.TableWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several outcomes, standard errors and timings in tables, and in earlier studies. */
class ImportOutcomesTest {
    private static final String X = "parameters: {x: {low: 0, high: 10}}\n";
    private static final String STUDY = "objective: {name: yield, goal: maximize}\noutcomes: {cost: {max: 3}}\n" + X;

    @TempDir
    Path folder;

    private Study study;

    @BeforeEach
    void open() throws IOException {
        study = open("study", STUDY);
    }

    @AfterEach
    void close() {
        study.close();
    }

    private Study open(String name, String yaml) throws IOException {
        return Study.open(Files.writeString(folder.resolve(name + ".yaml"), yaml));
    }

    static Imported load(Study study, String csv, ImportMode mode) {
        return study.importTable(TableFile.of("t", csv.getBytes(StandardCharsets.UTF_8)), TableOptions.DETECT, mode);
    }

    private Imported load(String csv) {
        return load(study, csv, ImportMode.TELL);
    }

    private List<String> trials() {
        return study.trials().stream().map(Trial::toString).toList();
    }

    @Test
    void blanksAreFilledInAnyOrder() {
        load("trial,x,yield,cost\n1,1,80,\n2,2,,0.5\n");
        assertThat(load("trial,cost,cost_sem\n1,0.25,0.01\n")).hasToString("0 added, 1 updated, 0 unchanged");
        load("trial,yield\n2,70\n");
        assertThat(trials())
                .containsExactly(
                        "trial 1: 80 with {cost=0.25 \u00B1 0.01} at {x=1}", "trial 2: 70 with {cost=0.5} at {x=2}");
    }

    @Test
    void rowsWithoutTrialsFillBlanksToo() {
        load("x,yield,cost\n1,80,\n1,81,\n2,,0.5\n");
        assertThat(load("x,yield,cost\n1,80,\n1,81,4\n2,70,0.5\n")).hasToString("0 added, 2 updated, 1 unchanged");
        assertThat(load("x,cost\n1,3\n1,4\n")).hasToString("0 added, 1 updated, 1 unchanged");
        assertThat(trials())
                .containsExactly(
                        "trial 1: 80 with {cost=3} at {x=1}",
                        "trial 2: 81 with {cost=4} at {x=1}",
                        "trial 3: 70 with {cost=0.5} at {x=2}");
        assertThatThrownBy(() -> load("x,cost\n9,3\n")).hasMessageContaining("there is no column 'yield'");
    }

    @Test
    void aCorrectionErasesNothingThatItLeavesBlank() {
        load("trial,x,yield,yield_sem,cost\n1,1,80,2,5\n");
        assertThatThrownBy(() -> load("trial,cost\n1,0.5\n")).hasMessageContaining("the option 'replace'");
        assertThatThrownBy(() -> load("x,yield,cost\n1,80,0.5\n")).hasMessageContaining("the option 'replace'");
        load(study, "trial,yield,cost\n1,80,0.5\n", ImportMode.REPLACE);
        assertThat(trials()).containsExactly("trial 1: 80 \u00B1 2 with {cost=0.5} at {x=1}");
        load(study, "trial,yield\n1,8\n", ImportMode.REPLACE);
        assertThat(trials()).containsExactly("trial 1: 8 with {cost=0.5} at {x=1}");
    }

    @Test
    void aBadOutcomeIsNamedAndTheOthersAreKept() {
        assertThat(load("x,yield,yield_sem,cost\n1,80,-1,dear\n").notes())
                .anyMatch(note -> note.matches("t: column 'cost': 'dear' is not a number.*left blank for now: row 2"))
                .anyMatch(note -> note.contains("a standard error is negative"));
        assertThat(load("x,yield,cots\n2,70,1\n").notes())
                .anyMatch(note -> note.contains("no column 'cost'; is it 'cots'?"));
        assertThatThrownBy(() -> load("x,yeild,cost\n3,60,1\n")).hasMessageContaining("is it 'yeild'?");
        assertThat(trials()).containsExactly("trial 1: 80 at {x=1}", "trial 2: 70 at {x=2}");
    }

    @Test
    void replicatesPairUpOrShareAnOutcome() {
        load("x,yield1,yield2,cost1,cost2\n1,80,81,1,2\n");
        load("x,yield1,yield2,cost\n2,70,71,3\n");
        assertThat(study.trials())
                .extracting(trial -> trial.outcomes().get("cost").value())
                .containsExactly(1.0, 2.0, 3.0, 3.0);
    }

    @Test
    void aListingComesBackWhole() throws IOException {
        Instant start = Instant.parse("2026-03-04T05:06:07Z");
        load("x,yield,yield_sem,cost\n1,80,2,0.5\n2,failed,,9\n3,,,1\n");
        study.replace(study.trial(1).withTiming(start, Duration.ofMillis(1500)));
        String listing = TableWriter.listing(study.definition(), study.trials(), true, true);
        assertThat(listing).isEqualTo("""
                trial,state,source,x,yield,yield_sem,cost,reason,start,duration
                1,completed,,1,80,2,0.5,,2026-03-04T05:06:07Z,1.5
                2,failed,,2,,,9,so marked in a table,,
                3,pending,,3,,,1,,,
                """);
        try (Study copy = open("copy", STUDY)) {
            assertThat(load(copy, listing, ImportMode.TELL).notes()).isEmpty();
            assertThat(copy.trials()).isEqualTo(study.trials());
            assertThat(copy.trial(1).duration()).contains(Duration.ofMillis(1500));
        }
    }

    @Test
    void theUsersNamesWin() throws IOException {
        String parameters = "parameters: {Duration: &p {low: 0, high: 9}, start: *p, y_sem: *p}\n";
        try (Study named = open("named", "objective: {name: y, goal: maximize}\n" + parameters)) {
            load(named, "duration,start,y_sem,y,trial_y_sem\n1,2,3,4,5\n", ImportMode.TELL);
            assertThat(TableWriter.listing(named.definition(), named.trials(), false, true))
                    .isEqualTo("""
                    trial,state,source,Duration,start,y_sem,y,trial_y_sem,trial_start,trial_duration
                    1,completed,,1,2,3,4,5,,
                    """);
        }
    }

    @Test
    void earlierStudiesBringTheirOutcomesByName() throws IOException {
        study.add(Point.of(Map.of("x", 1)), Map.of("yield", 80, "yield_sem", 2, "cost", 3));
        Files.writeString(folder.resolve("old.csv"), "x,yield,cost\n1,80,3\n");
        String swapped = "objective: {name: cost, goal: minimize}\noutcomes: {yield: {min: 50}}\n" + X;
        for (String entry : List.of("study.yaml", "study.db", "old.csv")) {
            assertThat(earlier(swapped, entry).value()).hasValue(3);
            assertThat(earlier(swapped, entry).outcomes().get("yield").value()).isEqualTo(80);
        }
        Trial opposite = earlier("objective: {name: loss, goal: minimize}\n" + X, "study.yaml");
        assertThat(opposite.result()).contains(Measurement.of(-80).withStandardError(2));
        assertThat(earlier("objective: {name: yield, match: 75}\n" + X, "study.yaml")
                        .value())
                .hasValue(80);
    }

    private Trial earlier(String yaml, String entry) {
        return Earlier.read(StudyFile.parse(folder.resolve("today.yaml"), yaml), entry)
                .get(0);
    }
}
