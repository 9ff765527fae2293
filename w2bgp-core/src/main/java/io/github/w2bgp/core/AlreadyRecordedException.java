package io.github.w2bgp.core;

/** What was told contradicts what a trial already has. Only replacing the trial corrects it. */
public final class AlreadyRecordedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    AlreadyRecordedException(Trial known) {
        super("already recorded: " + known + "; replace it to correct it");
    }
}
