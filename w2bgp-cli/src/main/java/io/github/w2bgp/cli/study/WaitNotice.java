package io.github.w2bgp.cli.study;

import io.github.w2bgp.study.text.Durations;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Shows that long work goes on: after two seconds, and then each second on a terminal or each ten in a log. */
final class WaitNotice implements AutoCloseable {
    static final Duration SECOND = Duration.ofSeconds(1);

    private static final int QUIET_TICKS = 2;
    private static final int TICKS_IN_A_LOG = 10;

    private final StatusLine line;
    private final PrintWriter err;
    private final String work;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private long ticks;

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the clock is shut down.
    WaitNotice(PrintWriter err, String work, Duration tick) {
        this.err = err;
        this.work = work;
        line = new StatusLine(err);
        clock.scheduleAtFixedRate(this::tick, tick.toMillis(), tick.toMillis(), TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        if (++ticks < QUIET_TICKS || clock.isShutdown()) {
            return;
        }
        String text = work + ", " + Durations.format(Duration.ofSeconds(ticks)) + " so far";
        if (line.isShown()) {
            line.draw(text);
        } else if (ticks == QUIET_TICKS || ticks % TICKS_IN_A_LOG == 0) {
            err.println(text);
        }
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
        line.erase();
    }
}
