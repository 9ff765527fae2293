package io.github.w2bgp.core.run;

/** Why a run ended. */
public enum Stop {
    /** The budget cannot pay for the next trial. */
    BUDGET("the budget is spent"),
    /** Every point of a finite space has been tried. */
    EXHAUSTED("every point has been tried"),
    /** See {@link StoppingRules#time()}. */
    TIME("the time is up"),
    /** See {@link StoppingRules#target()}. */
    TARGET("the target is reached"),
    /** See {@link StoppingRules#patience()}. */
    PATIENCE("no progress, and the patience has run out"),
    /** The run's first five trials all failed, or five in a row were lost: the evaluator itself seems broken. */
    FAILURES("the trials give no results");

    private final String words;

    Stop(String words) {
        this.words = words;
    }

    /** Returns the reason in words. */
    @Override
    public String toString() {
        return words;
    }
}
