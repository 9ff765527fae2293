package io.github.w2bgp.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a table to a study, with the flags that settle how it is read. */
class TablesByHandTest {
    @TempDir
    Path folder;

    private Path study;
    private Path table;
    private String advice;

    @BeforeEach
    void init() throws IOException {
        study = folder.resolve("study.yaml");
        table = Files.writeString(
                folder.resolve("my runs.csv"), "heat,dye,gloss\n30,red,40%\n50,blue,n.d.\n70,red,9%\n");
        advice = Outcome.output("init", study, "--from", table, "--goal", "min", "--word", "n.d.=0");
    }

    @Test
    void initSaysWhatToRunNextAndOverwritesNothing() {
        assertThat(advice).contains("w2bgp import ", "my runs.csv' --word=n.d.=0\n", "w2bgp ask ", "w2bgp status ");
        assertThat(Outcome.output("import", study, table, "--word=n.d.=0")).startsWith("3 added");
        assertThat(Outcome.output("ask", study)).startsWith("trial,heat,dye,gloss\n4,");
        assertThat(Outcome.refusal("init", study, "--from", table)).contains("exists");
        assertThat(Outcome.refusal("init", table)).contains("--from");
    }

    @Test
    void refusalsAndNotesNameFlags() {
        assertThat(Outcome.refusal("import", study, table)).contains("'n.d.' is not a number", "with --word");
        assertThat(Outcome.of("import", study, table, "--word", "n.d.=failed").err())
                .contains("--percent says otherwise");
        assertThat(Outcome.refusal("import", study, table, "--word", "n.d.=0")).contains("--replace", "--add");
        assertThat(Outcome.refusal("import", study, table, "--sheet", "May")).contains("this is a text file");
    }

    @Test
    void aDryRunRecordsNothing() {
        assertThat(Outcome.output("import", study, table, "--word", "n.d.=", "--percent", "fraction", "--dry-run"))
                .contains(
                        "column C, 'gloss': outcome gloss",
                        "row 2: added, trial 1: 0.4 at",
                        "row 3: left out",
                        "2 added");
        assertThat(Outcome.output("import", study, table, "--word", "n.d.=", "--dry-run", "--json"))
                .contains("\"added\":2");
        assertThat(Outcome.output("trials", study, "--times"))
                .isEqualTo("trial,state,source,heat,dye,gloss,start,duration\n");
    }
}
