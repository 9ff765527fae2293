package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Trial;
import java.util.List;

/** Hears what a run does, on the thread that called {@link Runner#run}. */
@FunctionalInterface
public interface RunListener {
    /** Called once a trial has completed, failed or been abandoned, and is recorded. */
    void ended(Trial trial, Progress progress);

    /** Called when trials have been handed to the executor. */
    default void started(List<Trial> trials, Progress progress) {}
}
