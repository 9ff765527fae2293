package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.log.Loggers;
import org.slf4j.Logger;

/** A circuit breaker: it tells a broken evaluator from one that fails at some points. */
final class FailureCircuitBreaker {
    private static final Logger LOG = Loggers.of(FailureCircuitBreaker.class);
    private static final int TOLERATED = 5;

    private boolean hasWorked;
    private int failedInARow;
    private int lostInARow;

    void note(Trial ended) {
        hasWorked |= ended.state() == Trial.State.COMPLETED;
        failedInARow = ended.state() == Trial.State.COMPLETED
                ? 0
                : failedInARow + (ended.state() == Trial.State.FAILED ? 1 : 0);
        if (hasWorked && failedInARow == TOLERATED && ended.state() == Trial.State.FAILED) {
            LOG.warn(
                    "{} trials in a row have failed, and each counts against its point and the budget. If the cause is not"
                            + " the points, stop the run, mend it, and replace those trials by abandoned ones",
                    TOLERATED);
        }
        lostInARow = ended.state() == Trial.State.ABANDONED ? lostInARow + 1 : 0;
    }

    // Abandoned trials cost nothing, so the budget would never end a run that loses them all.
    boolean isOpen() {
        return (!hasWorked && failedInARow >= TOLERATED) || lostInARow >= TOLERATED;
    }
}
