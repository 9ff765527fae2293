package io.github.w2bgp.study.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.TrialLostException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@EnabledOnOs(OS.LINUX)
class CommandEvaluatorTest {
    private static final Trial TRIAL =
            Trial.pending(7, Point.of(Map.of("x", 3)).with("c", "$(id) {x} \\ \"q\""), "", 0);
    // One child stays in the tree, one is orphaned at once, and one ignores the polite signal.
    private static final String FAMILY = "sleep 100 & echo $! >>pids; (sleep 100 & echo $! >>pids);"
            + " (trap '' TERM; exec sleep 100) & echo $! >>pids; echo stuck >&2; touch ready; wait";

    @TempDir
    Path folder;

    private CommandEvaluator evaluator(Optional<Duration> timeout, String... arguments) {
        Command command = Command.of(List.of(arguments), folder);
        return new CommandEvaluator(Map.of("", timeout.map(command::withTimeout).orElse(command)));
    }

    private double shell(String script) throws Exception {
        return evaluator(Optional.empty(), "sh", "-c", script).evaluate(TRIAL);
    }

    @Test
    void passesValuesAsTextOnInputAndInPlaceholders() throws Exception {
        String script = "cat >input; printf '%s\\n' \"$@\" $W2BGP_TRIAL >arguments; echo 1";
        evaluator(Optional.empty(), "sh", "-c", script, "sh", "--x={x}", "{c}", "{other}", "{trial}")
                .evaluate(TRIAL);
        assertThat(folder.resolve("input")).hasContent("{\"x\":3,\"c\":\"$(id) {x} \\\\ \\\"q\\\"\"}");
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .containsExactly("--x=3", "$(id) {x} \\ \"q\"", "{other}", "7", "7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo working; echo ' -2.5e0 '; echo; echo",
                "printf '10%%\\r\\033[1m-2.5\\033[0m\\r\\n'",
                "yes chatter | head -c 5000000; yes oops | head -c 5000000 >&2; echo; echo -2.5",
                "echo -2.5; yes '' | head -n 50000",
                "sleep 100 >/dev/null & echo -2.5"
            })
    void theLastLineThatIsNotBlankIsTheResult(String script) throws Exception {
        assertThat(shell(script)).isEqualTo(-2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 1; seq 100 >&2; exit 3   | (?s)the command ended with exit code 3.81.*100
            echo 1; echo done             | the last line of output is 'done', which is not a finite number
            echo NaN                      | the last line of output is 'NaN'.*
            echo why >&2                  | (?s)the command printed nothing.*why
            printf x%02000000d 1          | the last line of output is '\\.\\.\\.0.*
            """)
    void aFailureSaysWhyAndKeepsTheEndOfTheErrorOutput(String script, String message) {
        assertThatThrownBy(() -> shell(script)).isInstanceOf(IOException.class).hasMessageMatching(message);
    }

    @Test
    void aTimeoutEndsTheWholeTree() throws Exception {
        // On a busy machine the time may be up before the family is complete; the next then gets twice as long.
        String reason = "";
        for (long millis = 200; !Files.exists(folder.resolve("ready")); millis *= 2) {
            Files.deleteIfExists(folder.resolve("pids"));
            CommandEvaluator evaluator = evaluator(Optional.of(Duration.ofMillis(millis)), "sh", "-c", FAMILY);
            reason = catchThrowable(() -> evaluator.evaluate(TRIAL)).getMessage();
        }
        assertThat(reason).startsWith("timed out after ").contains("\nstuck");
        assertFamilyGone();
    }

    @Test
    void closingEndsTheWholeTreeAndLosesTheTrial() throws Exception {
        CommandEvaluator evaluator = evaluator(Optional.empty(), "sh", "-c", FAMILY);
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Future<Double> result = pool.submit(() -> evaluator.evaluate(TRIAL));
        while (!Files.exists(folder.resolve("ready"))) {
            Thread.sleep(10);
        }
        evaluator.close();
        assertFamilyGone();
        assertThatThrownBy(result::get).hasCauseInstanceOf(TrialLostException.class);
        pool.shutdown();
    }

    @Test
    void aProgramThatCannotStartIsRefusedBeforeAnyTrial() throws Exception {
        Path script = Files.writeString(folder.resolve("solve"), "#!/bin/sh\necho 4\n");
        assertThatThrownBy(() -> evaluator(Optional.empty(), "solve")).hasMessageContaining("write ./solve");
        assertThatThrownBy(() -> evaluator(Optional.empty(), "./solve")).hasMessageContaining("chmod +x");
        assertThatThrownBy(() -> evaluator(Optional.empty(), "./absent")).hasMessageContaining("does not exist");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        assertThat(evaluator(Optional.empty(), "./solve").evaluate(TRIAL)).isEqualTo(4);
    }

    private void assertFamilyGone() throws IOException {
        // A process that has died but has not been reaped has no command.
        assertThat(Files.readAllLines(folder.resolve("pids")))
                .hasSize(3)
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }
}
