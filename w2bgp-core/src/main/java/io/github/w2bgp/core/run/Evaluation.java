package io.github.w2bgp.core.run;

import com.google.common.base.Throwables;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Trial;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work on one trial, with its retries and its timeout. */
final class Evaluation implements Runnable {
    private static final int ATTEMPTS = 3;

    private final Trial trial;
    private final Callable<Trial> work;
    private final Optional<Duration> timeout;
    private final Consumer<Evaluation> whenFinished;
    private final CompletableFuture<Trial> outcome = new CompletableFuture<>();
    private @Nullable Thread thread;
    private volatile boolean cancelled;

    Evaluation(Trial trial, Callable<Trial> work, Optional<Duration> timeout, Consumer<Evaluation> whenFinished) {
        this.trial = trial;
        this.work = work;
        this.timeout = timeout;
        this.whenFinished = whenFinished;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Whatever goes wrong is read from the outcome.
    public void run() {
        enter();
        outcome.whenComplete((ended, error) -> {
            cancel();
            whenFinished.accept(this);
        });
        timeout.map(Duration::toMillis)
                .ifPresent(millis -> outcome.completeOnTimeout(
                        trial.asFailed("timed out after " + Numbers.format(millis / 1000.0) + " s")
                                .withTiming(Instant.now(), Duration.ofMillis(millis)),
                        millis,
                        TimeUnit.MILLISECONDS));
        try {
            outcome.complete(attempts());
        } catch (Error fatal) {
            outcome.completeExceptionally(fatal);
        }
    }

    /** Returns the trial as it ended, or throws the {@link Error} that the evaluator met. */
    Trial outcome() {
        try {
            return outcome.join();
        } catch (CompletionException wrapped) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(wrapped.getCause()));
            throw wrapped;
        }
    }

    synchronized void cancel() {
        cancelled = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    private Trial attempts() {
        Trial ended = trial.asLost("the run was cancelled");
        try {
            for (int i = 0; i < ATTEMPTS && !cancelled && ended.isLost(); i++) {
                ended = attempt();
            }
            return ended;
        } finally {
            leave();
        }
    }

    private Trial attempt() {
        Instant start = Instant.now();
        long startNanos = System.nanoTime();
        Trial ended = result();
        return ended.start().isPresent()
                ? ended
                : ended.withTiming(start, Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private Trial result() {
        try {
            Trial ended = work.call();
            return ended.state() == Trial.State.PENDING ? ended.asFailed("the evaluator gave no result") : ended;
        } catch (TrialLostException | InterruptedException lost) {
            return trial.asLost(reason(lost));
        } catch (Exception failure) {
            return trial.asFailed(reason(failure));
        }
    }

    private synchronized void enter() {
        thread = Thread.currentThread();
    }

    private synchronized void leave() {
        thread = null;
        if (cancelled) {
            // The thread is the executor's, and may be the run's own: the interrupt was for the evaluator alone.
            Thread.interrupted();
        }
    }

    private static String reason(Exception exception) {
        return Objects.requireNonNullElse(exception.getMessage(), exception.toString());
    }
}
