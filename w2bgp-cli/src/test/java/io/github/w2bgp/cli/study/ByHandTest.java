package io.github.w2bgp.cli.study;

import static io.github.w2bgp.cli.study.Outcome.output;
import static io.github.w2bgp.cli.study.Outcome.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ByHandTest {
    @TempDir
    Path folder;

    private Path study(String objective, String parameters) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"), "objective: {" + objective + "}\nparameters: {" + parameters + "}");
    }

    private Path line() throws IOException {
        return study("goal: minimize", "x: {low: 0, high: 1}");
    }

    @Test
    void tellTakesNegativeValuesFailuresAndChangedSettings() throws IOException {
        Path study = line();
        assertThat(output("ask", study, "-n", 6))
                .startsWith("trial,x,value\n1,")
                .endsWith(",\n")
                .hasLineCount(7);
        output("tell", study, 1, "-2.5e-3", "--set", "x=0.5");
        output("tell", study, 2, "-0,5", "--set", "x=0.25");
        output("tell", study, 3, "-inf", "--set", "x=1");
        output("tell", study, 4, "--failed", "--reason", "=boom", "--set", "x=0");
        output("tell", study, 5, "--abandoned", "--set", "x=2");
        assertThat(output("trials", study, "--reasons")).startsWith("""
                trial,state,source,x,value,reason
                1,completed,,0.5,-0.0025,
                2,completed,,0.25,-0.5,
                3,failed,,1,,the result is -inf
                4,failed,,0,,'=boom
                5,abandoned,,2,,told by hand
                6,pending,,""");
        assertThat(output("status", study, "--json"))
                .contains("\"counts\":{\"pending\":1,\"completed\":2,\"failed\":2,\"abandoned\":1}")
                .contains("\"best\":{\"trial\":2,\"value\":-0.5,\"parameters\":{\"x\":0.25}}");
    }

    @Test
    void aSecondValueNeedsReplaceAndAnUnknownTrialIsRefused() throws IOException {
        Path study = line();
        output("ask", study);
        output("tell", study, 1, 4);
        output("tell", study, 1, "4.0");
        assertThat(refusal("tell", study, 1, 5)).contains("already recorded: trial 1: 4", "--replace");
        assertThat(refusal("tell", study, 2, 5)).contains("there is no trial 2");
        assertThat(refusal("tell", study, 1, "five")).contains("'five'");
        assertThat(refusal("tell", study, 1, "--fail")).contains("unknown option '--fail'");
        assertThat(refusal("tell", study, 1, 4, "--reason", "cloudy")).contains("keeps no reason");
        assertThat(refusal("tell", study, 1, 5, "--failed")).contains("one of");
        assertThat(refusal("tell", study, 1, 5, "--set", "y=1")).contains("no parameter 'y'");
        output("tell", study, 1, 5, "--replace");
        assertThat(output("trials", study, "--json")).contains("\"source\":null,\"state\":\"completed\",\"value\":5,");
    }

    @Test
    void aFiniteSpaceGivesEachPointOnceAndThenSaysSo() throws IOException {
        Path study = study("goal: minimize", "a: &r {low: 1, high: 4, integer: true}, b: *r");
        Set<String> points = new HashSet<>();
        for (int trial = 1; trial <= 16; trial++) {
            points.add(output("ask", study, "--json").replaceFirst("\"trial\":\\d+", ""));
            if (trial % 2 == 0) {
                output("tell", study, trial, trial % 5);
            }
        }
        assertThat(points).hasSize(16);
        Outcome last = Outcome.of("ask", study);
        assertThat(last.code()).isEqualTo(1);
        assertThat(last.err()).contains("every point has been tried");
    }

    @Test
    void suggestionsOnABoundPrintPlainlyAndComeBackUnchanged() throws IOException {
        Path study = study(
                "goal: maximize", "dose: {low: 0.05, high: 0.15, step: 0.05}, rate: {low: 1e-5, high: 0.1, log: true}");
        for (int round = 0; round < 6; round++) {
            List<String> plate =
                    new ArrayList<>(output("ask", study, "-n", 3).lines().toList());
            for (int row = 1; row < plate.size(); row++) {
                String[] cells = plate.get(row).split(",", -1);
                assertThat(cells[1]).isIn("0.05", "0.1", "0.15");
                plate.set(
                        row,
                        plate.get(row)
                                + (20 * Double.parseDouble(cells[1]) + Math.log10(Double.parseDouble(cells[2]))));
            }
            Outcome imported = Outcome.of("import", study, Files.write(folder.resolve("plate.csv"), plate));
            assertThat(imported)
                    .isEqualTo(new Outcome(0, "0 added, 3 updated, 0 unchanged" + System.lineSeparator(), ""));
        }
        assertThat(output("status", study)).contains("dose = 0.15", "rate = 0.1");
    }

    @Test
    void aLuckyResultIsTheBestObservedButNotTheModelsBest() throws IOException {
        Path study = study("goal: minimize, noisy: true", "x: {low: 0, high: 1}");
        StringBuilder table = new StringBuilder("x,value\n0.8,-0.5\n");
        Random noise = new Random(1);
        for (int i = 0; i < 66; i++) {
            double x = (i % 11) / 10.0;
            table.append(x + "," + (4 * (x - 0.2) * (x - 0.2) + 0.3 * (noise.nextDouble() - 0.5)) + "\n");
        }
        output("import", study, Files.writeString(folder.resolve("table.csv"), table));
        assertThat(output("status", study))
                .containsPattern(
                        "(?s)Best observed: value = -0.5 in trial 1\\s+x = 0.8\\s+Model's best: .*x = 0.[123]\\s");
    }

    @Test
    void importSaysWhereARowLeavesTheBounds() throws IOException {
        Outcome outcome = Outcome.of(
                "import",
                line(),
                Files.writeString(folder.resolve("table.csv"), "X;y\n1,5;2\n"),
                "--column",
                "value=y");
        assertThat(outcome.out()).startsWith("1 added");
        assertThat(outcome.err()).contains("row 2, column 'x': 1.5 is outside");
    }

    @Test
    void copyFillsAnotherStore() throws IOException {
        Path study = line();
        output("ask", study, "-n", 2);
        assertThat(output("copy", study, folder.resolve("other.db"))).startsWith("2 trials copied");
        assertThat(output("trials", study, "--store", folder.resolve("other.db")))
                .isEqualTo(output("trials", study));
    }

    @Test
    void badUsageGivesExitCodeTwoAndNoTraceUnlessVerbose() throws IOException {
        assertThat(refusal("status", folder.resolve("absent.yaml"))).contains("absent.yaml: there is no such file");
        assertThat(refusal("ask", line(), "-n", 0)).contains("allowed: 1 to 10000");
        assertThat(refusal("stauts")).contains("status");
        assertThat(refusal()).contains("Usage:", "import");
        assertThat(refusal("trials", line(), "--stor", "jdbc:postgresql:db?password=hunter2"))
                .doesNotContain("hunter2");
        assertThat(Outcome.of("status", folder.resolve("absent.yaml"), "--verbose")
                        .err())
                .contains("\tat ");
    }

    @Test
    void aValueFarOutsideTheOthersIsRecordedWithAWarning() throws IOException {
        Path study = line();
        output("ask", study, "-n", 6);
        for (int trial = 1; trial <= 5; trial++) {
            assertThat(Outcome.of("tell", study, trial, 40 + 5 * trial).err()).doesNotContain("Warning");
        }
        assertThat(Outcome.of("tell", study, 6, 600).err())
                .contains("Recorded", "600 is far outside the other 5 values, which lie from 45 to 65", "--replace");
    }

    @Test
    void aMistypedStoreIsNotPassedOffAsAnEmptyStudy() throws IOException {
        Path study = line();
        output("ask", study);
        assertThat(Outcome.of("status", study, "--store", folder.resolve("stduy.db"))
                        .err())
                .contains("stduy.db", "study.db");
        assertThat(Outcome.of("status", study, "--store", folder.resolve("study.db"))
                        .err())
                .isEmpty();
    }

    @Test
    void anAbandonedPointIsAvoidedButAClearedFailureIsLost() throws IOException {
        Path study = line();
        output("ask", study, "-n", 2);
        output("tell", study, 1, "--abandoned");
        output("tell", study, 2, "--failed");
        output("tell", study, 2, "--abandoned", "--replace");
        try (Study opened = Study.open(study)) {
            assertThat(opened.trials()).map(Trial::isLost).containsExactly(false, true);
        }
    }

    @Test
    void settingAParentDropsOrNeedsItsChildren() throws IOException {
        Path study = study("goal: minimize", "on: {boolean: true}, tol: {low: 0, high: 1, when: {on: [true]}}");
        output("ask", study, "--json");
        output("tell", study, 1, "--set", "on=TRUE", "--set", "tol=0.5");
        assertThat(output("trials", study, "--json")).contains("{\"on\":true,\"tol\":0.5}");
        assertThat(refusal("tell", study, 1, 3, "--set", "on=false", "--set", "tol=1"))
                .contains("is active only where");
        output("tell", study, 1, "--set", "on=false");
        assertThat(refusal("tell", study, 1, 3, "--set", "on=true")).contains("tol");
        output("tell", study, 1, 3);
        assertThat(output("status", study, "--json")).contains("\"parameters\":{\"on\":false}");
        assertThat(output("status", study)).contains("In use:", "on = false").doesNotContain("tol");
    }

    @Test
    void askHoldsValuesAndShowsACandidatesOtherColumns() throws IOException {
        Files.writeString(
                folder.resolve("library.csv"), "name,x,hot\nfirst,1,true\nsecond,2.5,false\nthird,2.5,true\n");
        Path study = study("goal: minimize", "x: {low: 0, high: 3}, hot: {boolean: true}");
        Files.writeString(study, Files.readString(study) + "\ncandidates: library.csv");
        assertThat(output("ask", study, "--fix", "x=2,5", "--fix", "hot=false", "--json"))
                .contains("\"parameters\":{\"x\":2.5,\"hot\":false},\"candidate\":{\"name\":\"second\"}");
        assertThat(output("ask", study, "--fix", "x=1")).contains("name", "first");
        assertThat(refusal("ask", study, "--fix", "hto=true")).contains("did you mean 'hot'?");
    }

    @Test
    void aLibrarysErrorGetsTheFlag() throws IOException {
        Path study = line();
        Files.writeString(study, Files.readString(study) + "\noptimizer: {task: nowhere}");
        assertThat(refusal("ask", study)).contains("with --plugins");
    }
}
