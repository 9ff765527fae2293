package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Trial;

/** Tells a broken evaluator from one that fails at some points. */
final class Health {
    private static final int TOLERATED = 5;

    private boolean hasWorked;
    private int failed;
    private int lostInARow;

    void note(Trial ended) {
        hasWorked |= ended.state() == Trial.State.COMPLETED;
        failed += ended.state() == Trial.State.FAILED ? 1 : 0;
        lostInARow = ended.state() == Trial.State.ABANDONED ? lostInARow + 1 : 0;
    }

    // Abandoned trials cost nothing, so the budget would never end a run that loses them all.
    boolean isBroken() {
        return (!hasWorked && failed >= TOLERATED) || lostInARow >= TOLERATED;
    }
}
