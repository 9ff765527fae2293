package io.github.w2bgp.cli.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.cli.Main;
import io.github.w2bgp.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("w2bgp.root"));
    private static final String STUDY = """
            objective: {name: gain, goal: maximize}
            parameters:
              x: {low: 0, high: 10}
              kind: {choices: ["=1+1", "a,b"]}
            """;

    @TempDir
    static Path folder;

    private record Outcome(int code, List<String> out, String err) {}

    /** The gain is 3x, and 1 more for the second kind. */
    @BeforeAll
    static void fillAStudy() throws IOException {
        Files.writeString(folder.resolve("empty.yaml"), STUDY);
        try (Study study = Study.open(Files.writeString(folder.resolve("line.yaml"), STUDY))) {
            for (int x = 0; x <= 10; x++) {
                study.add(Point.of(Map.of("x", x, "kind", x % 2 == 0 ? "=1+1" : "a,b")), 3 * x + x % 2);
            }
        }
        Files.writeString(folder.resolve("blank.csv"), "x,kind\n1,=1+1\n,=1+1\n");
        Files.writeString(folder.resolve("unknown.csv"), "x,kind\n1,other\n");
    }

    /** The gain is the speed of stirring, and the waste is 2x. */
    @BeforeAll
    static void fillAStudyWithOutcomesAndACondition() throws IOException {
        try (Study study = Study.open(Files.writeString(folder.resolve("mixed.yaml"), """
                objective: {name: gain, goal: maximize}
                outcomes: {waste: {max: 10}, seconds: {}}
                parameters:
                  x: {low: 0, high: 10}
                  kind: {choices: [a, b]}
                  stir: {boolean: true}
                  speed: {low: 0, high: 9, when: {stir: [true]}}
                """))) {
            for (int x = 0; x <= 10; x++) {
                int speed = 4 + x * 7 % 5;
                Point still = Point.of(Map.of("x", x, "kind", "a", "stir", false));
                study.add(still, Map.of("gain", 0, "waste", 2 * x));
                study.add(still.with("stir", true).with("speed", speed), Map.of("gain", speed, "waste", 2 * x));
            }
        }
    }

    @Test
    void predictsAtTypedValues() {
        List<String> lines = run("predict line.yaml kind==1+1 x=5").out();

        assertThat(lines.get(0)).isEqualTo("x,kind,mean,deviation");
        assertThat(lines.get(1)).startsWith("5,'=1+1,");
        assertThat(Double.parseDouble(lines.get(1).split(",", -1)[2])).isCloseTo(15, within(1.0));
    }

    @Test
    void takesOtherValuesFromATrialAndNotesAPointOutOfBounds() {
        Outcome outcome = run("predict line.yaml --from 2 x=-1 --json");

        assertThat(outcome.out())
                .singleElement()
                .asString()
                .startsWith("{\"parameters\":{\"x\":-1,\"kind\":\"a,b\"},\"mean\":");
        assertThat(outcome.err()).contains("-1 is outside");
    }

    @Test
    void aSpreadsheetsTableOfPointsReadsLikeACleanOne() throws IOException {
        Files.writeString(folder.resolve("clean.csv"), "x,kind\n2.5,\"a,b\"\n7,=1+1\n");
        Files.writeString(
                folder.resolve("saved.csv"), "Plan\r\nKind;note;X\r\na,b;;2,5\r\n;;\r\n'=1+1;last;7\r\n", UTF_16);

        assertThat(run("predict line.yaml --points saved.csv").out())
                .hasSize(3)
                .isEqualTo(run("predict line.yaml --points clean.csv").out());
    }

    @Test
    void ranksTheParameters() {
        List<String> lines = run("importance line.yaml").out();

        assertThat(lines).hasSize(3).startsWith("parameter,share,total_effect");
        assertThat(lines.get(1)).matches("x,(0\\.9\\d*|1),.*");
        assertThat(run("importance line.yaml --json").out().get(1)).startsWith("{\"parameter\":\"kind\",\"share\":0");
    }

    @Test
    void predictsEachOutcomeAndSaysWhetherItsLimitIsMet() {
        Outcome outcome = run("predict mixed.yaml x=2 kind=a stir=false");
        String[] cells = outcome.out().get(1).split(",", -1);

        assertThat(outcome.out().get(0))
                .isEqualTo("x,kind,stir,speed,mean,deviation,waste_mean,waste_deviation,waste_limit");
        assertThat(cells).startsWith("2", "a", "false", "").endsWith("met");
        assertThat(Double.parseDouble(cells[6])).isCloseTo(4, within(0.5));
        assertThat(outcome.err()).contains("no value of 'seconds' yet");
        assertThat(run("predict mixed.yaml x=8 kind=a stir=false --outcome waste --json")
                        .out()
                        .get(0))
                .startsWith("{\"parameters\":{\"x\":8,\"kind\":\"a\",\"stir\":false},\"mean\":1")
                .contains("\"limit\":\"broken\"")
                .doesNotContain("gain");
    }

    @Test
    void notesAChoiceThatHasNoResult() {
        assertThat(run("predict mixed.yaml --from 1 kind=b").err()).contains("no result has 'b' for 'kind'");
        assertThat(run("predict mixed.yaml --from 1").err()).doesNotContain("no result has");
    }

    @Test
    void ranksTheParametersForEachOutcome() {
        List<String> lines = run("importance mixed.yaml").out();

        assertThat(lines).hasSize(9).startsWith("parameter,share,total_effect,outcome");
        assertThat(lines.get(1)).matches("(stir|speed),.*,gain");
        assertThat(lines.get(5)).matches("x,.*,waste");
    }

    @Test
    void writesAReportAndWritesItAgain() {
        assertThat(run("report empty.yaml -o new/page.out").code()).isZero();
        assertThat(run("report line.yaml -o new/page.out").code()).isZero();

        assertThat(folder.resolve("new/page.out"))
                .content(UTF_8)
                .contains("<h1>line</h1>", "Best observed gain", ">30<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            predict line.yaml x=1                     | there is no value for kind
            predict line.yaml x=1 knd=a,b             | did you mean 'kind'?
            predict line.yaml x=hot kind=a,b          | 'hot'
            predict line.yaml x=1 kind=c              | allowed: =1+1, a,b
            predict line.yaml x=1 x=2                 | 'x' is given twice
            predict line.yaml blank.csv               | --points FILE
            predict line.yaml x=1 --points blank.csv  | give either
            predict line.yaml --points blank.csv      | row 3, column 'x': the cell is blank
            predict line.yaml --points unknown.csv    | row 2, parameter 'kind'
            predict line.yaml --from 99               | 99
            predict empty.yaml x=1 kind=a,b           | no result yet
            predict mixed.yaml --from 1 --outcome wast    | the known ones are: gain, waste, seconds
            importance mixed.yaml --outcome seconds   | no value of 'seconds' yet
            importance empty.yaml                     | no result yet
            report line.yaml -o line.yaml             | is not an HTML file
            report line.yaml -o line.db               | is not an HTML file
            report line.yaml -o .                     | is a folder
            """)
    void badInputIsNamed(String command, String message) {
        Outcome outcome = run(command);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void aReportThatCannotBeWrittenSaysWhy() {
        Outcome outcome = run("report empty.yaml -o blank.csv/page.html");

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("blank.csv is not a folder");
    }

    @Test
    void theManualsCommandsWork() throws IOException {
        Path file = Files.createDirectories(folder.resolve("examples/reactor")).resolve("study.yaml");
        try (Study study = Study.open(Files.copy(ROOT.resolve(folder.relativize(file)), file))) {
            study.ask(4).forEach(trial -> study.tell(trial, trial.real("temperature")));
        }
        List<String> commands = Files.readAllLines(ROOT.resolve("docs/reports.md")).stream()
                .filter(line -> line.startsWith("w2bgp "))
                .toList();

        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command -> assertThat(
                                run(command.substring("w2bgp ".length())).code())
                        .isZero());
    }

    /** Runs a command whose words with a dot, other than settings, are files in the test's folder. */
    private static Outcome run(String command) {
        String[] arguments = Stream.of(command.split(" "))
                .map(word -> word.contains(".") && !word.contains("=")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(code, out.toString().lines().toList(), err.toString());
    }
}
