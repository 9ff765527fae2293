package io.github.w2bgp.study.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What people, Optuna, Ax and W&amp;B call the states of a trial. */
public enum StateWord {
    /** It has its result. */
    COMPLETED("completed", "complete", "finished", "done", "ok", "success", "successful", "succeeded"),
    /** It gave no result. */
    FAILED("failed", "fail", "failure", "error", "errored", "crashed", "crash", "timeout", "timed out"),
    /** It was stopped, or never begun. */
    ABANDONED(
            "abandoned",
            "pruned",
            "early stopped",
            "stopped",
            "killed",
            "cancelled",
            "canceled",
            "aborted",
            "preempted",
            "skipped",
            "stale"),
    /** It had no result when the table was written. */
    PENDING("pending"),
    /** It is waiting or under way, so any number is only its latest. */
    RUNNING(
            "running",
            "waiting",
            "queued",
            "planned",
            "in progress",
            "candidate",
            "staged",
            "dispatched",
            "preempting");

    // How Python prints Optuna's and Ax's states.
    private static final Pattern ENUM_NAME = Pattern.compile("^Trial(State|Status)\\.");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
    private final Set<String> words;

    StateWord(String... words) {
        this.words = Set.of(words);
    }

    /** Returns the state that a cell names, if it names one. */
    public static Optional<StateWord> of(String cell) {
        String word = Cells.folded(
                ENUM_NAME.matcher(cell).replaceFirst("").replace('-', ' ').replace('.', ' '));
        return Arrays.stream(values())
                .filter(state -> state.words.contains(word))
                .findFirst();
    }
}
