package io.github.w2bgp.api.task;

import java.util.OptionalDouble;

/** A trial as a task sees it: what was proposed and what came of it. Immutable. */
public final class Observation {
    private final Proposal proposal;
    private final OptionalDouble value;
    private final boolean failed;

    private Observation(Proposal proposal, OptionalDouble value, boolean failed) {
        this.proposal = proposal;
        this.value = value;
        this.failed = failed;
    }

    /** Returns a trial that is still running. */
    public static Observation pending(Proposal proposal) {
        return new Observation(proposal, OptionalDouble.empty(), false);
    }

    /** Returns a trial with a finite result, smaller for better. */
    public static Observation completed(Proposal proposal, double value) {
        return new Observation(proposal, OptionalDouble.of(value), false);
    }

    /** Returns a trial that gave no result, for a reason that may lie with its point. */
    public static Observation failed(Proposal proposal) {
        return new Observation(proposal, OptionalDouble.empty(), true);
    }

    /** Returns the point, source and member. An imported point may lie outside the cube. */
    public Proposal proposal() {
        return proposal;
    }

    /** Returns the result, if the trial is completed. */
    public OptionalDouble value() {
        return value;
    }

    /** Returns whether the trial failed. */
    public boolean isFailed() {
        return failed;
    }

    /** Returns whether the trial is still running. */
    public boolean isPending() {
        return !failed && value.isEmpty();
    }
}
