package io.github.w2bgp.core;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.space.Point;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
        /** Given up, and not held against the point. Unless it was {@linkplain #asLost lost}, others are tried first. */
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
    // What follows is absent from a trial that release 1.0.0 serialized, so each field's zero means "none".
    private final @Nullable Double standardError;
    private final @Nullable TreeMap<String, Measurement> outcomes;
    private final boolean lost;
    private final @Nullable Timing timing;

    private record Timing(Instant start, Duration duration) implements Serializable {}

    /** How a trial ended, or that it has not. */
    private record Ending(State state, Optional<Measurement> result, String reason, boolean lost) {
        static Ending without(State state, String reason) {
            return new Ending(state, Optional.empty(), reason, false);
        }
    }

    private Trial(
            long id,
            Point point,
            String source,
            int member,
            Ending ending,
            Map<String, Measurement> outcomes,
            @Nullable Timing timing) {
        this.id = id;
        this.point = point;
        this.source = source;
        this.member = member;
        this.outcomes = outcomes.isEmpty() ? null : new TreeMap<>(outcomes);
        this.timing = timing;
        state = ending.state;
        reason = ending.reason;
        lost = ending.lost;
        value = ending.result.map(Measurement::value).orElse(0.0);
        standardError = ending.result
                .flatMap(result -> result.standardError().stream().boxed().findFirst())
                .orElse(null);
    }

    /** Returns a pending trial. Stores use this to rebuild trials; everyone else gets them from {@link Optimizer#ask()}. */
    public static Trial pending(long id, Point point, String source, int member) {
        return new Trial(id, point, source, member, Ending.without(State.PENDING, ""), Map.of(), null);
    }

    /** Returns this trial completed with the result as its {@link #value()} or, if that is NaN or infinite, failed. */
    public Trial withValue(double result) {
        return Double.isFinite(result) ? withResult(Measurement.of(result)) : asFailed("the result is " + result);
    }

    /** Returns this trial completed with a measurement of the objective. */
    public Trial withResult(Measurement result) {
        return with(new Ending(State.COMPLETED, Optional.of(result), "", false));
    }

    /** Returns this trial, in the same state, with a measurement of an outcome other than the objective. */
    public Trial withOutcome(String name, Measurement measurement) {
        Map<String, Measurement> more = new TreeMap<>(outcomes());
        more.put(name, measurement);
        return new Trial(id, point, source, member, ending(), more, timing);
    }

    /** Returns this trial failed. */
    public Trial asFailed(String why) {
        return with(Ending.without(State.FAILED, why));
    }

    /** Returns this trial abandoned because it cannot be done now. The next suggestions keep away from its point. */
    public Trial asAbandoned(String why) {
        return with(Ending.without(State.ABANDONED, why));
    }

    /** Returns this trial abandoned by accident, as when its worker died. Its point may be suggested again at once. */
    public Trial asLost(String why) {
        return with(new Ending(State.ABANDONED, Optional.empty(), why, true));
    }

    /** Returns this trial at another point: the one that was really run. */
    public Trial withPoint(Point actual) {
        return new Trial(id, actual, source, member, ending(), outcomes(), timing);
    }

    /** Returns this trial with the start and length of its evaluation, which {@link #equals} ignores. */
    public Trial withTiming(Instant start, Duration duration) {
        return new Trial(id, point, source, member, ending(), outcomes(), new Timing(start, duration));
    }

    /**
     * Returns this trial after being told a later version of it. A pending or abandoned trial ends as told, and any
     * trial's blanks are filled. Telling the same again changes nothing.
     *
     * @throws AlreadyRecordedException if that would change a measurement, or how or where the trial has ended
     */
    public Trial updatedBy(Trial told) {
        boolean settled = state == State.COMPLETED || state == State.FAILED;
        boolean ends = told.state != State.PENDING;
        if (settled && (!point.equals(told.point) || (ends && state != told.state))) {
            throw new AlreadyRecordedException(this);
        }
        Ending ending = ends && !settled ? told.ending() : ending();
        if (result().isPresent() && told.result().isPresent()) {
            ending = withResult(merge(result().get(), told.result().get())).ending();
        }
        Map<String, Measurement> all = new TreeMap<>(outcomes());
        told.outcomes().forEach((name, measurement) -> all.merge(name, measurement, this::merge));
        Timing times = told.timing == null || (settled && timing != null) ? timing : told.timing;
        return new Trial(
                id, told.point, settled ? source : told.source, settled ? member : told.member, ending, all, times);
    }

    private Measurement merge(Measurement known, Measurement told) {
        boolean bothHaveErrors =
                known.standardError().isPresent() && told.standardError().isPresent();
        if (bothHaveErrors ? !known.equals(told) : known.value() != told.value()) {
            throw new AlreadyRecordedException(this);
        }
        return known.standardError().isPresent() ? known : told;
    }

    private Trial with(Ending ending) {
        return new Trial(id, point, source, member, ending, outcomes(), timing);
    }

    private Ending ending() {
        return new Ending(state, result(), reason, lost);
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

    /** Returns the value of an integer parameter whose range is past that of {@code int}. */
    public long longInteger(String name) {
        return point.longInteger(name);
    }

    /** Returns the value of a parameter with choices. */
    public String choice(String name) {
        return point.choice(name);
    }

    /** Returns the value of a parameter whose choices are an enum's constants. */
    public <E extends Enum<E>> E choice(String name, Class<E> type) {
        return point.choice(name, type);
    }

    /** Returns the value of a boolean parameter. */
    public boolean bool(String name) {
        return point.bool(name);
    }

    /** Returns whether a parameter has a value, which an inactive one has not. */
    public boolean has(String name) {
        return point.has(name);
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

    /** Returns the {@link #value()} with its standard error. */
    public Optional<Measurement> result() {
        return Optional.of(value)
                .filter(unused -> state == State.COMPLETED)
                .map(Measurement::of)
                .map(result -> standardError == null ? result : result.withStandardError(standardError));
    }

    /** Returns what is known of the outcomes other than the objective, by name. A trial in any state may have some. */
    public Map<String, Measurement> outcomes() {
        return outcomes == null ? Map.of() : Collections.unmodifiableMap(outcomes);
    }

    /** Returns whether the trial was abandoned {@linkplain #asLost by accident}. */
    public boolean isLost() {
        return lost;
    }

    /** Returns when the evaluation began, if a run timed it. */
    public Optional<Instant> start() {
        return Optional.ofNullable(timing).map(Timing::start);
    }

    /** Returns how long the evaluation took, if a run timed it. */
    public Optional<Duration> duration() {
        return Optional.ofNullable(timing).map(Timing::duration);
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
                && ending().equals(trial.ending())
                && outcomes().equals(trial.outcomes());
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, point, value);
    }

    @Override
    public String toString() {
        String outcome = result().map(Measurement::toString).orElse(state.toString())
                + (outcomes == null ? "" : " with " + outcomes);
        return "trial " + id + ": " + outcome + " at " + point + (source.isEmpty() ? "" : " on " + source)
                + (reason.isEmpty() ? "" : " (" + reason + ")");
    }
}
