package io.github.w2bgp.api.task;

import io.github.w2bgp.api.outcome.Measurement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A trial as a task sees it: what was proposed and what came of it. Immutable. */
public final class Observation {
    private final Proposal proposal;
    private final State state;
    private final Map<Integer, Measurement> outcomes;

    private enum State {
        PENDING,
        ABANDONED,
        COMPLETED,
        FAILED
    }

    private Observation(Proposal proposal, State state, Map<Integer, Measurement> outcomes) {
        this.proposal = proposal;
        this.state = state;
        this.outcomes = outcomes;
    }

    /** Returns a trial that is still running. */
    public static Observation pending(Proposal proposal) {
        return new Observation(proposal, State.PENDING, Map.of());
    }

    /** Returns a trial that was lately given up. It counts as pending, so that other points are tried first. */
    public static Observation abandoned(Proposal proposal) {
        return new Observation(proposal, State.ABANDONED, Map.of());
    }

    /** Returns a trial with a finite result, smaller for better. */
    public static Observation completed(Proposal proposal, double value) {
        return pending(proposal).withOutcome(0, Measurement.of(value));
    }

    /** Returns a trial that gave no result, for a reason that may lie with its point. */
    public static Observation failed(Proposal proposal) {
        return new Observation(proposal, State.FAILED, Map.of());
    }

    /** Returns this trial with a measurement of one of {@link TaskContext#outcomes()}, by index. Outcome 0 completes it. */
    public Observation withOutcome(int outcome, Measurement measurement) {
        Map<Integer, Measurement> more = new HashMap<>(outcomes);
        more.put(outcome, measurement);
        return new Observation(proposal, outcome == 0 ? State.COMPLETED : state, Map.copyOf(more));
    }

    /** Returns what was measured of one of {@link TaskContext#outcomes()}. */
    public Optional<Measurement> measurement(int outcome) {
        return Optional.ofNullable(outcomes.get(outcome));
    }

    /** Returns this trial as if it had been run on the ground truth. */
    Observation onGroundTruth() {
        return new Observation(proposal.on(0), state, outcomes);
    }

    /** Returns this trial as if one outcome were the only one: it is pending for as long as that may still come. */
    Observation outcome(int outcome) {
        Observation blank = new Observation(proposal, state == State.COMPLETED ? State.PENDING : state, Map.of());
        return measurement(outcome).map(known -> blank.withOutcome(0, known)).orElse(blank);
    }

    /** Returns the point, source and member. An imported point may lie outside the cube. */
    public Proposal proposal() {
        return proposal;
    }

    /** Returns the result, if the trial is completed. */
    public OptionalDouble value() {
        Measurement result = outcomes.get(0);
        return result == null ? OptionalDouble.empty() : OptionalDouble.of(result.value());
    }

    /** Returns whether the trial failed. */
    public boolean isFailed() {
        return state == State.FAILED;
    }

    /** Returns whether the trial is still running, or {@linkplain #isAbandoned() counts as such}. */
    public boolean isPending() {
        return state == State.PENDING || isAbandoned();
    }

    /** Returns whether the trial was lately given up. */
    public boolean isAbandoned() {
        return state == State.ABANDONED;
    }
}
