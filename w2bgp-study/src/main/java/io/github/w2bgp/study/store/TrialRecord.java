package io.github.w2bgp.study.store;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.json.JsonReader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A trial as it is stored. The point, the outcomes and the note are JSON objects.
 *
 * @param note what release 1.0.0 can do without: the timing, and whether the trial was lost. Empty if there is none
 */
record TrialRecord(
        long id, String state, String source, int member, String point, String outcomes, String reason, String note) {
    private static final JsonReader JSON = JsonReader.of("a stored value");
    private static final String OBJECTIVE = "objective";
    private static final String OTHERS = "others";
    private static final String VALUE = "value";
    private static final String ERROR = "sem";
    private static final String START = "start";
    private static final String DURATION = "duration";
    private static final String LOST = "lost";

    static TrialRecord of(Trial trial) {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        trial.result().ifPresent(result -> outcomes.putAll(members(OBJECTIVE, result)));
        if (!trial.outcomes().isEmpty()) {
            Map<String, Object> others = new LinkedHashMap<>();
            trial.outcomes().forEach((name, measurement) -> others.put(name, members(VALUE, measurement)));
            outcomes.put(OTHERS, others);
        }
        Map<String, Object> note = new LinkedHashMap<>();
        trial.start().ifPresent(start -> note.put(START, start.toString()));
        trial.duration().ifPresent(duration -> note.put(DURATION, duration.toString()));
        if (trial.isLost()) {
            note.put(LOST, true);
        }
        return new TrialRecord(
                trial.id(),
                trial.state().toString(),
                trial.source(),
                trial.member(),
                Json.write(trial.point().asMap()),
                Json.write(outcomes),
                // PostgreSQL's text cannot hold it.
                trial.reason().replace('\0', ' '),
                note.isEmpty() ? "" : Json.write(note));
    }

    /** Reads what {@link #fields()} gave. */
    static TrialRecord ofFields(List<?> fields) {
        List<String> texts = fields.stream().map(String::valueOf).toList();
        return new TrialRecord(
                Long.parseLong(texts.get(0)),
                texts.get(1),
                texts.get(2),
                Integer.parseInt(texts.get(3)),
                texts.get(4),
                texts.get(5),
                texts.get(6),
                texts.get(7));
    }

    List<String> fields() {
        return List.of(Long.toString(id), state, source, Integer.toString(member), point, outcomes, reason, note);
    }

    /**
     * Returns the trial.
     *
     * @throws IllegalArgumentException if the record is damaged
     */
    Trial trial() {
        Map<String, Object> values = JSON.readObject(point);
        if (values.values().stream().anyMatch(value -> !(value instanceof Number || value instanceof String))) {
            throw new IllegalArgumentException("its point is " + point);
        }
        Map<String, Object> measured = JSON.readObject(outcomes);
        Map<String, Object> noted = note.isEmpty() ? Map.of() : JSON.readObject(note);
        Trial trial = Trial.pending(id, Point.of(values), source, member);
        for (Map.Entry<?, ?> other :
                object(measured.getOrDefault(OTHERS, Map.of())).entrySet()) {
            trial = trial.withOutcome(other.getKey().toString(), measurement(VALUE, object(other.getValue())));
        }
        trial = noted.containsKey(START) ? timed(trial, noted) : trial;
        return switch (Trial.State.valueOf(state.toUpperCase(Locale.ROOT))) {
            case PENDING -> trial;
            case COMPLETED -> trial.withResult(measurement(OBJECTIVE, measured));
            case FAILED -> trial.asFailed(reason);
            case ABANDONED -> Objects.equals(noted.get(LOST), true) ? trial.asLost(reason) : trial.asAbandoned(reason);
        };
    }

    private Trial timed(Trial trial, Map<String, Object> noted) {
        try {
            return trial.withTiming(
                    Instant.parse(String.valueOf(noted.get(START))),
                    Duration.parse(String.valueOf(noted.get(DURATION))));
        } catch (DateTimeException malformed) {
            throw new IllegalArgumentException("its note is " + note, malformed);
        }
    }

    private static Map<String, Object> members(String valueName, Measurement measurement) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put(valueName, measurement.value());
        measurement.standardError().ifPresent(error -> members.put(ERROR, error));
        return members;
    }

    private Measurement measurement(String valueName, Map<?, ?> members) {
        Measurement value = Measurement.of(number(members.get(valueName)));
        return members.containsKey(ERROR) ? value.withStandardError(number(members.get(ERROR))) : value;
    }

    private double number(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("its outcomes are " + outcomes);
    }

    private Map<?, ?> object(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw new IllegalArgumentException("its outcomes are " + outcomes);
    }
}
