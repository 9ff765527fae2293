package io.github.w2bgp.study.store;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The table of trials, and a copy of it in memory. Each write stamps its rows with the next revision, so that the copy
 * is brought up to date by reading only what has changed.
 */
final class TrialRows {
    private static final String OBJECTIVE = "objective";

    private final Database database;
    private final String key;
    private final NavigableMap<Long, Trial> byId = new TreeMap<>();
    private List<Trial> trials = List.of();
    private long revision;

    TrialRows(Database database, String key) {
        this.database = database;
        this.key = key;
    }

    /** Returns the committed trials, by id. It must not follow a {@link #write} in the same transaction. */
    List<Trial> read(Sql sql) throws SQLException {
        List<Map.Entry<Long, Trial>> changed = sql.query(
                "SELECT * FROM w2bgp_trial WHERE study = ? AND revision > ?",
                row -> Map.entry(row.getLong("revision"), trial(row)),
                key,
                revision);
        for (Map.Entry<Long, Trial> change : changed) {
            revision = Math.max(revision, change.getKey());
            byId.put(change.getValue().id(), change.getValue());
        }
        if (!changed.isEmpty()) {
            trials = List.copyOf(byId.values());
        }
        return trials;
    }

    /** Adds or overwrites trials, after a {@link #read} under the lock. A trial keeps its first setup and round. */
    void write(Sql sql, List<Trial> written, long setup, long round) throws SQLException {
        sql.executeForEach(
                "INSERT INTO w2bgp_trial VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, " + database.now() + ", "
                        + database.now() + ")"
                        + " ON CONFLICT (study, id) DO UPDATE SET revision = excluded.revision, state = excluded.state,"
                        + " source = excluded.source, point = excluded.point, outcomes = excluded.outcomes,"
                        + " reason = excluded.reason, updated = excluded.updated",
                written.stream().map(trial -> row(trial, setup, round)).toList());
    }

    private List<Object> row(Trial trial, long setup, long round) {
        return List.of(
                key,
                trial.id(),
                revision + 1,
                trial.state().toString(),
                trial.source(),
                trial.member(),
                Json.write(trial.point().asMap()),
                Json.write(
                        trial.value().isPresent()
                                ? Map.of(OBJECTIVE, trial.value().getAsDouble())
                                : Map.of()),
                // PostgreSQL's text cannot hold it.
                trial.reason().replace('\0', ' '),
                setup,
                round);
    }

    private static Trial trial(ResultSet row) throws SQLException {
        long id = row.getLong("id");
        try {
            Point point = Point.of(Json.readFlat(row.getString("point")));
            Trial trial = Trial.pending(id, point, row.getString("source"), row.getInt("member"));
            return switch (Trial.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT))) {
                case PENDING -> trial;
                case COMPLETED ->
                    trial.withValue(
                            Point.of(Json.readFlat(row.getString("outcomes"))).real(OBJECTIVE));
                case FAILED -> trial.asFailed(row.getString("reason"));
                case ABANDONED -> trial.asAbandoned(row.getString("reason"));
            };
        } catch (IllegalArgumentException damaged) {
            throw new SQLException("trial " + id + " is damaged: " + damaged.getMessage(), damaged);
        }
    }
}
