package io.github.w2bgp.study.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Condition;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.TrialLostException;
import io.github.w2bgp.study.definition.Definition;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that filter their output, print logs, write files and use fixed file names. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class RealProgramsTest {
    private static final String HOSTILE = "../../{x} $1";
    private static final Definition STUDY = Definition.of(
            SearchSpace.builder()
                    .real("x", 0, 9)
                    .choice("c", HOSTILE, "plain")
                    .bool("shrink")
                    .real("tol", 0, 1)
                    .when("tol", Condition.is("shrink", true))
                    .build(),
            Outcomes.of(Outcome.maximize("yield")).with(Outcome.minimize("cost")));

    @TempDir
    Path folder;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private Duration silence = Duration.ofSeconds(60);

    private static Trial trial(int id) {
        return Trial.pending(id, Point.of(Map.of("x", id, "c", HOSTILE, "shrink", false)), "", 0);
    }

    private Command bash(String script, String... arguments) {
        List<String> words = new CopyOnWriteArrayList<>(List.of("bash", "-c", script, "bash"));
        words.addAll(List.of(arguments));
        return Command.of(words, folder);
    }

    private CommandEvaluator evaluator(Command command) {
        return new CommandEvaluator(Map.of("", command), Optional.of(STUDY), silence, warnings::add);
    }

    private Trial run(Command command) throws InterruptedException {
        return evaluator(command).measure(trial(7), STUDY.outcomes());
    }

    private List<Trial> sideBySide(Command command) throws Exception {
        CommandEvaluator evaluator = evaluator(command);
        FutureTask<Trial> first = new FutureTask<>(() -> evaluator.measure(trial(1), STUDY.outcomes()));
        new Thread(first).start();
        Trial second = evaluator.measure(trial(2), STUDY.outcomes());
        return List.of(first.get(), second);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exec > >(tee log); seq 20000; echo 0.5",
                "exec > >(while read -r line; do sleep 0.05; echo $line; done); seq 3; echo 0.5",
                "exec > >(while read -r line; do sleep 0.05; echo $line >&2; echo $line; done); seq 3; echo 0.5",
                "echo 9; (sleep 0.2; echo 0.5) &",
                "echo 9 >/dev/stdout; cat /dev/stdin >&2; echo 5.0D-01"
            })
    void outputIsReadToItsEnd(String script) throws Exception {
        assertThat(run(bash(script)).value()).hasValue(0.5);
    }

    @Test
    void outputThatAFilterStillHoldsIsCutAndNoResult() throws Exception {
        silence = Duration.ofMillis(100);
        Trial cut = run(bash("exec > >(read -r line; echo $line; sleep 100; cat); echo 9; echo 0.5"));
        assertThat(cut.state()).isEqualTo(Trial.State.FAILED);
        assertThat(cut.reason()).startsWith("the output was cut");
    }

    @Test
    void aSilentProcessInTheBackgroundCostsOnlyAWait() throws Exception {
        silence = Duration.ofMillis(100);
        assertThat(run(bash("sleep 100 </dev/null & echo 0.5")).value()).hasValue(0.5);
        assertThat(warnings).anyMatch(warning -> warning.contains("leaves a process behind"));
    }

    @Test
    void aResultIsHeldInCaseASignalIsOnItsWayAndThatIsNotTimed() throws Exception {
        Trial ended = run(bash("sleep 0.5; echo 1"));
        Duration ran = ended.duration().orElseThrow();
        Duration held = Duration.between(ended.start().orElseThrow().plus(ran), Instant.now());
        assertThat(ran).isGreaterThanOrEqualTo(Duration.ofMillis(500));
        assertThat(held).isGreaterThan(Duration.ofMillis(70));
    }

    @Test
    void aJsonObjectGivesOutcomesAndTheirErrors() throws Exception {
        Trial ended = run(bash("echo working; echo '{\"cost\": 0.3, \"yield\": 81, \"yield_sem\": 2}'"));
        assertThat(ended.result()).contains(Measurement.of(81).withStandardError(2));
        assertThat(ended.outcomes()).isEqualTo(Map.of("cost", Measurement.of(0.3)));
        assertThat(ended.duration()).isPresent();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo '{"cost": 3, "yeild": 81}'  | yield is missing (is it misspelt as 'yeild'?)
            echo '{"cost": 3, "yield": NaN}' | yield is 'NaN', which is not a finite number
            echo '{"cost": 3, "yield": [1]}' | which is not a finite number
            """)
    void aBadObjectiveFailsTheTrialAndKeepsItsOtherOutcomes(String script, String reason) throws Exception {
        Trial ended = run(bash(script));
        assertThat(ended.reason()).contains(reason);
        assertThat(ended.outcomes()).isEqualTo(Map.of("cost", Measurement.of(3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 0.5 >&2          | print the result to standard output
            echo "{'yield': 81}"  | with its names in double quotes
            echo yield: 81        | pick it out with 'pattern'
            """)
    void aResultInTheWrongPlaceOrFormGetsTheRemedy(String script, String remedy) throws Exception {
        assertThat(run(bash(script)).reason()).contains(remedy);
    }

    @Test
    void aPatternTakesItsLastMatchAnywhereInALongLog() throws Exception {
        Trial ended = run(
                bash("echo Cd = 1; printf '\\033[1mCd = 2.5D+00\\033[0m\\r\\n'; yes log | head -c 3000000; printf 'Yield\\n 81\\nbye'")
                        .withPattern("cost", Pattern.compile("Cd = (\\S+)"))
                        .withPattern("yield", Pattern.compile("Yield\\s+(\\S+)")));
        assertThat(ended.value()).hasValue(81);
        assertThat(ended.outcomes()).isEqualTo(Map.of("cost", Measurement.of(2.5)));
    }

    @Test
    void aPatternNeverFallsBackOnAnEarlierMatchOrTheLastLine() throws Exception {
        Pattern pattern = Pattern.compile("y = (\\S+)");
        assertThat(run(bash("echo y = 1; echo y = nan").withPattern("yield", pattern))
                        .reason())
                .contains("'nan'");
        assertThat(run(bash("echo 4").withPattern("yield", pattern)).reason())
                .contains("nothing in the output matches");
    }

    @Test
    void aResultFileCountsOnlyIfTheAttemptWroteIt() throws Exception {
        assertThat(run(bash("printf '{\\n \"yield\": 81\\n}' >out; echo 5").withResultFile("out"))
                        .value())
                .hasValue(81);
        assertThat(run(bash("echo 5").withResultFile("out")).reason()).contains("older than this attempt");
        assertThat(run(bash("true").withResultFile("out").withFolder("{trial}", List.of("out"), List.of()))
                        .reason())
                .contains("older than this attempt");
        assertThat(run(bash("echo >>out; echo 82 >>out").withResultFile("out")).value())
                .hasValue(82);
    }

    @Test
    void eachAttemptHasAFreshFolderThatNoValueLeadsOutOf() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("mesh")).resolve("cells"), "{x}");
        Files.writeString(folder.resolve("input"), "x = {x} {other}\r\ntol = {tol}\r\n{c},{tol},{shrink}\r\n");
        Path program = Files.writeString(
                folder.resolve("solve"), "#!/bin/sh\n[ ! -e mark ] && echo \"$@\" >mark && cat >json && echo 1");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        Command command = Command.of(List.of("./solve", "--tol={tol}", "{shrink}", "{study}"), folder)
                .withFolder("runs/{c}/{trial}", List.of("mesh/"), List.of("input"));
        assertThat(List.of(run(command), run(command)))
                .allMatch(ended -> ended.value().isPresent());
        Path own = folder.resolve("runs/_._.._{x} $1/7");
        assertThat(own.resolve("mesh/cells")).hasContent("{x}");
        assertThat(Files.readString(own.resolve("input"))).isEqualTo("x = 7 {other}\r\n" + HOSTILE + ",,false\r\n");
        assertThat(own.resolve("mark")).hasContent("false " + folder);
        assertThat(own.resolve("json")).content().contains("\"shrink\":false").doesNotContain("tol");
        assertThat(own.resolveSibling("7.old1").resolve("mark")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "windows-1252"})
    void aFilledFileKeepsItsEncoding(String name) throws Exception {
        Charset encoding = Charset.forName(name);
        Files.writeString(folder.resolve("input"), "\u00B5 \u20AC {x}", encoding);
        run(bash("echo 1").withFolder("{trial}", List.of(), List.of("input")));
        assertThat(folder.resolve("7/input")).hasBinaryContent("\u00B5 \u20AC 7".getBytes(encoding));
    }

    @Test
    void fixedFileNamesEarnAWarningWithoutAFolderAndWorkWithOne() throws Exception {
        Command command = bash(
                "echo $1 >>input; touch \"$2/$1\"; until [ -e \"$2/1\" -a -e \"$2/2\" ]; do sleep 0.01; done; head -1 input",
                "{x}",
                "{study}");
        sideBySide(command);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("set 'folder'"))
                .hasSize(1);
        assertThat(sideBySide(command.withFolder("runs/{trial}", List.of(), List.of())))
                .map(ended -> ended.value().orElseThrow())
                .containsExactly(1.0, 2.0);
    }

    @Test
    void trialsThatShareAResultFileTakeTurns() throws Exception {
        assertThat(sideBySide(bash("echo $1 >out; sleep 0.1", "{x}").withResultFile("out")))
                .map(ended -> ended.value().orElseThrow())
                .containsExactly(1.0, 2.0);
    }

    @Test
    void whatWouldSpoilEveryTrialIsRefusedFirstOrNotHeldAgainstThePoint() throws Exception {
        Command command = bash("echo 1");
        assertThatThrownBy(() -> evaluator(command.withFolder("{trial}", List.of("absent"), List.of())))
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> evaluator(command.withFolder("runs/{trial}", List.of("."), List.of())))
                .hasMessageContaining("inside it");
        Files.createFile(folder.resolve("runs"));
        assertThatThrownBy(() -> run(command.withFolder("runs/{trial}", List.of(), List.of())))
                .isInstanceOf(TrialLostException.class);
        evaluator(bash("echo 1", "runs").withFolder("{trial}", List.of(), List.of()));
        assertThat(warnings).anyMatch(warning -> warning.contains("{study}/runs"));
    }

    @Test
    void aChoiceThatWouldNotArriveAsItIsIsRefusedBeforeAnythingRuns() {
        SearchSpace greek =
                SearchSpace.builder().choice("s", "\u03B1-pinene", "a&b").build();
        ArgumentEncoding ascii = new ArgumentEncoding(StandardCharsets.US_ASCII, false);
        assertThatThrownBy(() -> new PreparedCommand(bash("echo 1", "{s}"), greek.parameters(), ascii, warnings::add))
                .hasMessageContainingAll("\u03B1-pinene", "LC_ALL");
        // Standard input is UTF-8 in any locale.
        new PreparedCommand(bash("echo 1"), greek.parameters(), ascii, warnings::add);
        ArgumentEncoding windows = new ArgumentEncoding(StandardCharsets.UTF_16, true);
        windows.checkValue("a&b", "solve.exe");
        assertThatThrownBy(() -> windows.checkValue("a&b", "solve.BAT")).hasMessageContaining("would not stay text");
    }

    @Test
    void onWindowsAProgramBesideTheStudyGetsItsWholePath() throws Exception {
        Path program = Files.createFile(folder.resolve("solve.exe"));
        assertThat(Programs.locate("solve", folder, true)).isEqualTo(program.toString());
        assertThat(Programs.locate("bin\\solve", folder, true)).startsWith(folder.toString());
        assertThat(Programs.locate("python", folder, true)).isEqualTo("python");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "."})
    void aPatternsNumberMayEndItsSentence(String mark) throws Exception {
        Command command = bash("echo \"Cd = 0.31$1 done\"", mark).withPattern("yield", Pattern.compile("Cd = (\\S+)"));
        assertThat(run(command).value()).hasValue(0.31);
    }

    @Test
    void anEchoedParameterIsNoStandardError() throws Exception {
        Trial trial = Trial.pending(1, Point.of(Map.of("value_sem", 2)), "", 0);
        try (CommandEvaluator evaluator = new CommandEvaluator(Map.of("", bash("sed 's/{/{\"value\": 5, /'")))) {
            assertThat(evaluator
                            .measure(trial, Outcomes.of(Outcome.minimize("value")))
                            .result())
                    .hasValue(Measurement.of(5));
        }
    }
}
