package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.definition.Definition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    private static final String STUDY = """
            objective: {goal: minimize}
            parameters:
              x: {low: 0, high: 1}
              solvent: {choices: [water, ethanol]}
            """;

    @TempDir
    Path folder;

    private Study open(String name, String yaml) throws IOException {
        return Study.open(Files.writeString(folder.resolve(name + ".yaml"), yaml));
    }

    private List<Trial> run(String name, String yaml, int budget) throws Exception {
        try (Study study = open(name, yaml + "budget: " + budget);
                Worker worker = study.worker()) {
            Runner.of(worker)
                    .run(trial -> Math.sin(9 * trial.real("x"))
                            + trial.choice("solvent").length());
            return study.trials();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void stoppingAndGoingOnGivesTheTrialsOfOneGo(int batch) throws Exception {
        String yaml = STUDY + "seed: 5\nbatch: " + batch + "\n";
        run("paused", yaml, 13);
        assertThat(run("paused", yaml, 15)).hasSize(15);
        assertThat(run("paused", yaml, 35)).hasSize(35).isEqualTo(run("whole", yaml, 35));
    }

    @Test
    void widerBoundsNewChoicesAndALargerBudgetJustWork() throws Exception {
        List<Trial> before = run("study", STUDY, 20);
        List<Trial> after = run("study", STUDY.replace("high: 1", "high: 3").replace("ethanol", "ethanol, oil"), 30);
        assertThat(after).hasSize(30).startsWith(before.toArray(Trial[]::new));
        assertThat(after)
                .anyMatch(
                        trial -> trial.real("x") > 1 || trial.choice("solvent").equals("oil"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            water, ethanol      | water, oil                       | the value is 'ethanol'
            'x:'                | 'z:'                             | keep the parameter under that name
            '  x: {low: 0, high: 1}' | ''                          | add fixed:
            '{choices: [water, ethanol]}' | '{low: 0, high: 1}'    | it must be a finite number
            """)
    void aChangeThatWouldOrphanTrialsIsRefused(String old, String changed, String reason) throws Exception {
        List<Trial> before = run("study", STUDY, 8);
        assertThatThrownBy(() -> open("study", STUDY.replace(old, changed)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("study.yaml", "has no place", reason);
        assertThat(run("study", STUDY, 8)).isEqualTo(before);
    }

    @Test
    void theBestComesFromTheGroundTruthAlone() throws IOException {
        try (Study study = open("study", STUDY + "sources: [{name: fine, cost: 1}, {name: coarse, cost: 0.1}]")) {
            study.importTable(Files.writeString(
                    folder.resolve("table.csv"),
                    "source,x,solvent,value\ncoarse,0,water,-9\nFine,1,water,2\n,0.5,water,3\n"));
            assertThat(study.trials()).extracting(Trial::source).containsExactly("coarse", "fine", "fine");
            assertThat(study.best().orElseThrow().value()).hasValue(2);
        }
    }

    @Test
    void recordingNeedsNoPluginsAndAskingNamesTheAbsentOne() throws IOException {
        try (Study study = open("study", STUDY + "optimizer:\n  kernels: [matern52, wavelet]")) {
            study.add(Point.of(Map.of("x", 0, "solvent", "water")), 1);
            assertThatThrownBy(() -> study.ask(1))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("study.yaml:6: optimizer.kernels[1]", "'wavelet'", "plugins");
        }
    }

    @Test
    void contradictoryConstraintsAreNamedWithTheirLine() throws IOException {
        try (Study study = open("study", STUDY + "constraints: [x >= 0.8, x <= 0.2]")) {
            assertThatThrownBy(() -> study.ask(1))
                    .hasMessageContainingAll("study.yaml:5: constraints:", "x >= 0.8", "x <= 0.2");
        }
    }

    @Test
    void anEarlierTableMakesTheTaskTransferAndCostsNothing() throws Exception {
        Files.writeString(folder.resolve("old.csv"), "x,solvent,value\n0.1,water,-70\n0.5,water,-90\n0.9,oil,-80\n");
        assertThat(run("study", STUDY + "earlier: [old.csv]\n", 6)).hasSize(6);
        try (Study study = Study.open(folder.resolve("study.yaml"))) {
            assertThat(study.provenance().get("task")).startsWith("transfer");
            assertThat(study.best().orElseThrow().value().orElseThrow()).isPositive();
        }
    }

    @Test
    void aStudyDefinedInCodeKeepsCheapResultsApart() {
        Definition plain = Definition.of(SearchSpace.builder().real("x", 0, 1).build(), Goal.MINIMIZE);
        Source fine = new Source("fine", 1);
        assertThatThrownBy(() -> plain.withSources(List.of(fine, fine))).hasMessageContaining("[fine, fine]");

        Definition definition = plain.withSources(List.of(fine, new Source("coarse", 0.1)));
        Point point = Point.of(Map.of("x", 0.5));
        try (Study study =
                Study.builder(definition, folder.resolve("code.db").toString()).open()) {
            study.add(point, "coarse", 1);
            Trial truth = study.add(point, 2);
            assertThat(study.best()).contains(truth);
            assertThatThrownBy(() -> study.add(point, "medium", 0)).hasMessageContaining("medium");
            assertThat(study.trials()).extracting(Trial::source).containsExactly("coarse", "fine");
        }
    }

    @Test
    void earlierResultsComeFromTablesStudyFilesAndStores() throws IOException {
        try (Study old = open("old", STUDY.replace("minimize", "maximize"))) {
            old.ask(3).forEach(trial -> old.tell(trial, (double) trial.id()));
        }
        Files.writeString(folder.resolve("old.csv"), "X;note;Value\n0,25;a;1,5\n0,5;b;2\n");
        StudyFile file = StudyFile.read(Files.writeString(folder.resolve("new.yaml"), STUDY));
        for (String reversed : List.of("old.yaml", "old.db")) {
            assertThat(Earlier.read(file, reversed))
                    .extracting(trial -> trial.value().orElseThrow())
                    .containsExactly(-1.0, -2.0, -3.0);
        }
        assertThat(Earlier.read(file, "old.csv"))
                .extracting(trial -> trial.real("x"))
                .containsExactly(0.25, 0.5);
        assertThatThrownBy(() -> Earlier.read(file, "absent.csv"))
                .hasMessageContainingAll("new.yaml: earlier:", "absent.csv");
    }
}
