package io.github.w2bgp.study.store;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.json.JsonReader;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a request with an idempotency key was answered. It is stored in the transaction that has the request's effect.
 *
 * @param request a digest of the request, which tells a repeat from another use of the key
 * @param lines the answer, in whatever form its reader knows
 */
public record Answer(String request, List<List<String>> lines) {
    /** How long an answer is kept. */
    public static final Duration RETENTION = Duration.ofDays(7);

    private static final JsonReader JSON = JsonReader.of("a stored answer");

    /** Returns trials as the lines of an answer. */
    public static List<List<String>> linesOf(List<Trial> trials) {
        return trials.stream().map(trial -> TrialRecord.of(trial).fields()).toList();
    }

    /** Reads what {@link #linesOf} gave. */
    public static List<Trial> trialsOf(List<List<String>> lines) {
        return lines.stream().map(line -> TrialRecord.ofFields(line).trial()).toList();
    }

    static Optional<Answer> read(Database database, Sql sql, String study, String key) throws SQLException {
        return sql
                .query(
                        "SELECT request, answer FROM w2bgp_answer WHERE study = ? AND id = ? AND created >= "
                                + database.now() + " - ?",
                        row -> new Answer(row.getString(1), parse(row.getString(2))),
                        study,
                        key,
                        RETENTION.toMillis())
                .stream()
                .findFirst();
    }

    /** Stores this answer under a key that has none, and deletes those that have expired. */
    void write(Database database, Sql sql, String study, String key) throws SQLException {
        // In a subquery the clock is read once, so that the index serves.
        sql.execute(
                "DELETE FROM w2bgp_answer WHERE study = ? AND created < (SELECT " + database.now() + " - ?)",
                study,
                RETENTION.toMillis());
        sql.execute(
                "INSERT INTO w2bgp_answer VALUES (?, ?, ?, ?, " + database.now() + ")",
                study,
                key,
                request,
                Json.write(lines));
    }

    private static List<List<String>> parse(String json) {
        return items(JSON.read(json)).stream()
                .map(line -> items(line).stream().map(String::valueOf).toList())
                .toList();
    }

    private static List<?> items(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items;
        }
        throw new IllegalArgumentException("a stored answer is damaged");
    }
}
