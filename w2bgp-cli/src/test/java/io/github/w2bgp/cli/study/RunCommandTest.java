package io.github.w2bgp.cli.study;

import static io.github.w2bgp.cli.study.Outcome.output;
import static io.github.w2bgp.cli.study.Outcome.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(180)
@EnabledOnOs(OS.LINUX)
class RunCommandTest {
    @TempDir
    Path folder;

    private Path study(String script, String more) throws IOException {
        Files.writeString(folder.resolve("evaluate.sh"), script);
        return Files.writeString(folder.resolve("study.yaml"), """
                parameters: {x: {low: 0, high: 1}}
                objective:
                  goal: minimize
                  command: [sh, evaluate.sh, "{trial}", "{x}"]
                """ + more);
    }

    @Test
    void everyKindOfFailureIsRecordedWithItsReasonAndTheRunGoesOn() throws IOException {
        Path study = study("""
                case $1 in
                  2) echo -9; echo 'no licence' >&2; exit 3 ;;
                  3) echo -Infinity ;;
                  4) echo converged ;;
                  *) echo $1 ;;
                esac""", "budget: 5");
        assertThat(output("run", study, "--json"))
                .contains("\"stop\":\"budget\"", "\"completed\":2,\"failed\":3", "\"best\":{\"trial\":1,\"value\":1,");
        assertThat(output("trials", study, "--reasons"))
                .containsSubsequence("exit code 3\nno licence", "'-Infinity'", "'converged'");
    }

    @Test
    void aTimeoutIsAFailureEvenIfTheCommandThenPrintsAResult() throws IOException {
        Path study = study("trap 'echo 1; exit 0' TERM; sleep 100 & wait", "  timeout: 200ms\nbudget: 1");
        assertThat(Outcome.of("run", study).err()).contains("failed (timed out after 0.2s");
    }

    @Test
    void aCommandThatNeverWorksStopsTheRunWithItsOwnError() throws IOException {
        Path study = study("echo 'Traceback:' >&2; echo 'No module named scipy' >&2; exit 1", "budget: 50");
        Outcome outcome = Outcome.of("run", study);
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err())
                .contains("exit code 1\nTraceback:\nNo module named scipy", "(1, 2, 3, 4, 5)", "--abandoned --replace");
        assertThat(output("trials", study)).hasLineCount(1 + 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stop: {target: 0.5}  | --seed=1      | the target is reached
            stop: {patience: 2}  | --seed=1      | no progress
            stop: {time: 1d}     | --time=1ms    | the time is up
            stop: {target: -1}   | --target=0.5  | the target is reached
            budget: 99           | --patience=2  | no progress
            budget: 99           | --budget=2    | the budget is spent
            """)
    void saysWhichRuleStoppedIt(String key, String flag, String reason) throws IOException {
        assertThat(output("run", study("echo $2", key), flag)).containsPattern("^Stopped: +" + reason);
    }

    @Test
    void aFreeWorkerGoesOnWhileAnotherIsSlow() throws IOException {
        Path study =
                study("touch $1; [ $1 = 1 ] && until [ -f 4 ]; do sleep 0.05; done; echo $2", "asynchronous: true");
        assertThat(output("run", study, "--budget", 4, "--batch", 2)).contains("4 completed");
    }

    @Test
    void refusesARunWithNoCommandOrNoEnd() throws IOException {
        Path study = study("echo 1", "");
        assertThat(refusal("run", study)).contains("--budget");
        assertThat(refusal("run", study, "--budget", 0)).contains("above 0");
        Files.writeString(study, Files.readString(study).replaceFirst("  command.*", ""));
        assertThat(refusal("run", study, "--budget", 3)).contains("study.yaml:2: objective: 'command' is missing");
        assertThat(folder.resolve("study.db")).doesNotExist();
    }

    // SIGINT takes the same path, but a process that is started in the background inherits it as ignored.
    @Test
    void aSignalEndsTheChildrenAndTheNextRunRetriesTheTrial() throws Exception {
        Path study = study(
                "trap 'echo -9; exit 0' TERM; [ $1 = 2 ] && [ ! -f child ] && { sleep 100 & echo $! >pid; mv pid child; wait; }; echo $2",
                "budget: 3");
        String classPath =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "run",
                        study.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        while (run.isAlive() && !Files.exists(folder.resolve("child"))) {
            Thread.sleep(20);
        }
        long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
        run.destroy();
        assertThat(run.waitFor()).isEqualTo(143);
        assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command()))
                .isEmpty();
        assertThat(output("trials", study)).contains("1,completed", "2,pending");

        output("run", study);
        output("run", study, "--store", folder.resolve("undisturbed.db"));
        assertThat(output("trials", study))
                .isEqualTo(output("trials", study, "--store", folder.resolve("undisturbed.db")));
    }
}
