package io.github.w2bgp.cli.study;

import io.github.w2bgp.study.command.CommandEvaluator;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C or SIGTERM, ends the running commands and gives this thread a moment to hand its trials back. */
final class ShutdownGuard implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    ShutdownGuard(CommandEvaluator evaluator, PrintWriter err) {
        Thread run = Thread.currentThread();
        hook = new Thread(
                () -> {
                    run.interrupt();
                    evaluator.close();
                    awaitClosing();
                    err.println("w2bgp: interrupted; the same command goes on from here");
                },
                "w2bgp-shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void awaitClosing() {
        try {
            // If the run is deep in a fit, its leases are left to the next worker, as after a crash.
            boolean unused = closed.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been let go.
        }
    }
}
