package io.github.w2bgp.cli.study;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Progress;
import io.github.w2bgp.core.run.RunListener;
import io.github.w2bgp.core.run.RunResult;
import io.github.w2bgp.core.run.Stop;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.Durations;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A line for each trial that ends and, on a terminal, a bar below them. A line is printed once its trial is stored. */
final class ProgressDisplay implements RunListener, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final String ERASE_LINE = "\r\u001B[K";

    private final PrintWriter err;
    private final Definition definition;
    // Java cannot tell whether standard error is a terminal, so the launcher does.
    private final boolean terminal = Boolean.getBoolean("w2bgp.terminal");
    private Optional<Trial> lastWithoutResult = Optional.empty();

    ProgressDisplay(PrintWriter err, Definition definition) {
        this.err = err;
        this.definition = definition;
    }

    @Override
    public void started(List<Trial> trials, Progress progress) {
        drawBar(progress);
    }

    @Override
    public void ended(Trial trial, Progress progress) {
        String outcome;
        if (trial.value().isPresent()) {
            outcome = definition.objective() + " = "
                    + Numbers.format(trial.value().getAsDouble());
        } else {
            lastWithoutResult = Optional.of(trial);
            outcome = trial.state() + " (" + TrialText.reason(trial) + ")";
        }
        eraseBar();
        err.println("[" + spent(progress) + "] trial " + trial.id()
                + (trial.source().isEmpty() ? "" : " on " + trial.source())
                + ": " + outcome + " at " + trial.point()
                + (progress.best().equals(Optional.of(trial)) ? " *best*" : ""));
        drawBar(progress);
    }

    /** Throws the command's own complaint if the run stopped for its failures, or has nothing else to show. */
    void checkWorked(RunResult result) {
        if (lastWithoutResult.isPresent()
                && (result.stop() == Stop.FAILURES || result.progress().best().isEmpty())) {
            Trial trial = lastWithoutResult.get();
            throw new IllegalStateException("stopped, because " + Stop.FAILURES + ". Trial " + trial.id() + " at "
                    + trial.point() + ": " + trial.reason());
        }
    }

    @Override
    public void close() {
        eraseBar();
    }

    private void drawBar(Progress progress) {
        if (!terminal) {
            return;
        }
        int filled = (int) Math.min(BAR_WIDTH, BAR_WIDTH * progress.spent() / progress.budget());
        err.print(ERASE_LINE + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + spent(progress) + ", "
                + progress.running() + " running, "
                + Durations.format(Duration.ofSeconds(progress.elapsed().toSeconds()))
                + progress.best()
                        .map(best -> ", best " + TrialText.rounded(best.value().orElseThrow()))
                        .orElse(""));
        err.flush();
    }

    private void eraseBar() {
        if (terminal) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    private static String spent(Progress progress) {
        return Numbers.format(progress.spent())
                + (Double.isFinite(progress.budget()) ? "/" + Numbers.format(progress.budget()) : "");
    }
}
