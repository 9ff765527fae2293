package io.github.w2bgp.core;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Point;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One evaluation of one point, at one moment of its life. Immutable: a change of state gives another trial. */
public final class Trial implements Serializable {
    private static final long serialVersionUID = 1;

    /** Where a trial stands. */
    public enum State {
        /** Handed out, with no result yet. */
        PENDING,
        /** Has a finite result. */
        COMPLETED,
        /** Gave no result, for a reason that may lie with the point; the optimizer steers away from it. */
        FAILED,
        /** Given up, for a reason that has nothing to do with the point; the optimizer ignores it. */
        ABANDONED;

        /** Returns the word that users read. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final long id;
    private final Point point;
    private final String source;
    private final int member;
    private final State state;
    private final double value;
    private final String reason;

    private Trial(long id, Point point, String source, int member, State state, double value, String reason) {
        this.id = id;
        this.point = point;
        this.source = source;
        this.member = member;
        this.state = state;
        this.value = value;
        this.reason = reason;
    }

    /** Returns a pending trial. Stores use this to rebuild trials; everyone else gets them from {@link Optimizer#ask()}. */
    public static Trial pending(long id, Point point, String source, int member) {
        return new Trial(id, point, source, member, State.PENDING, 0, "");
    }

    /** Returns this trial completed with the result as its {@link #value()} or, if that is NaN or infinite, failed. */
    public Trial withValue(double result) {
        return Double.isFinite(result)
                ? new Trial(id, point, source, member, State.COMPLETED, result + 0.0, "")
                : asFailed("the result is " + result);
    }

    /** Returns this trial failed. */
    public Trial asFailed(String why) {
        return new Trial(id, point, source, member, State.FAILED, 0, why);
    }

    /** Returns this trial abandoned. */
    public Trial asAbandoned(String why) {
        return new Trial(id, point, source, member, State.ABANDONED, 0, why);
    }

    /** Returns this trial at another point: the one that was really run. */
    public Trial withPoint(Point actual) {
        return new Trial(id, actual, source, member, state, value, reason);
    }

    /** Returns the number of the trial within its study, from 1. */
    public long id() {
        return id;
    }

    /** Returns the parameters' values. */
    public Point point() {
        return point;
    }

    /** Returns the value of a numeric parameter. */
    public double real(String name) {
        return point.real(name);
    }

    /** Returns the value of an integer parameter. */
    public int integer(String name) {
        return point.integer(name);
    }

    /** Returns the value of a parameter with choices. */
    public String choice(String name) {
        return point.choice(name);
    }

    /** Returns the name of the source to evaluate. Empty stands for the ground truth of a study that names no sources. */
    public String source() {
        return source;
    }

    /** Returns the index of the member, such as an agent, that the task proposed the trial for. */
    public int member() {
        return member;
    }

    /** Returns where the trial stands. */
    public State state() {
        return state;
    }

    /** Returns the result, in the user's units, if the trial is completed. */
    public OptionalDouble value() {
        return state == State.COMPLETED ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns why the trial failed or was abandoned; otherwise empty. */
    public String reason() {
        return reason;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trial trial
                && id == trial.id
                && point.equals(trial.point)
                && source.equals(trial.source)
                && member == trial.member
                && state == trial.state
                && value == trial.value
                && reason.equals(trial.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, point, value);
    }

    @Override
    public String toString() {
        String outcome = state == State.COMPLETED ? Numbers.format(value) : state.toString();
        return "trial " + id + ": " + outcome + " at " + point + (source.isEmpty() ? "" : " on " + source)
                + (reason.isEmpty() ? "" : " (" + reason + ")");
    }
}
