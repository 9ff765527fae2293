package io.github.w2bgp.study.store;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Json;
import io.github.w2bgp.study.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored trials of one study, in SQLite or PostgreSQL. Reading never creates a file. Thread-safe. */
public final class Store implements AutoCloseable {
    private final Database database;
    private final String key;
    private final Link link;
    private final TrialRows rows;

    /** Names a store by its path or JDBC URL. Nothing is opened yet. */
    public Store(String location, String studyName) {
        database = Database.at(location);
        key = database.key(studyName);
        link = new Link(database);
        rows = new TrialRows(database, key);
    }

    /** Returns whether a file starts as a SQLite database does. */
    public static boolean isSqlite(Path file) {
        byte[] signature = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(signature.length), signature);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Returns the trials, by id. */
    public synchronized List<Trial> trials() {
        return database.exists() ? link.call(rows::read) : List.of();
    }

    /** Returns the settings behind the latest suggestion; empty if there has been none. */
    public synchronized Map<String, String> settings() {
        if (!database.exists()) {
            return Map.of();
        }
        Map<String, String> settings = new LinkedHashMap<>();
        link.call(sql -> sql.query(
                        "SELECT settings FROM w2bgp_setup WHERE study = ? AND id = (SELECT setup FROM w2bgp_trial"
                                + " WHERE study = ? AND setup > 0 ORDER BY id DESC LIMIT 1)",
                        row -> row.getString(1),
                        key,
                        key))
                .forEach(json -> Json.readFlat(json).forEach((name, value) -> settings.put(name, value.toString())));
        return settings;
    }

    /** Returns the id of the first trial in the last trial's round, or 0 if no run asked for that trial. */
    public synchronized long lastRound() {
        return link.call(
                sql -> sql.number("SELECT round FROM w2bgp_trial WHERE study = ? ORDER BY id DESC LIMIT 1", key));
    }

    /** Returns whether any trial is leased, or waits to be taken over. */
    public synchronized boolean hasLeases() {
        return link.call(sql -> sql.number("SELECT count(*) FROM w2bgp_lease WHERE study = ?", key)) > 0;
    }

    /** Makes changes, which are on disk when this returns. */
    public synchronized <T> T write(Transaction.Body<T> body) {
        return link.call(sql -> {
            database.beginWrite(sql, key);
            T result = body.apply(new Transaction(database, sql, key, rows));
            sql.execute("COMMIT");
            return result;
        });
    }

    /**
     * Copies every row of the study into a store that has none of it, and returns the number of trials.
     *
     * @throws IllegalArgumentException if this store has no trials, or the other has some
     */
    public int copyTo(Store target) {
        if (trials().isEmpty()) {
            throw new IllegalArgumentException(this + ": there are no trials to copy");
        }
        Map<String, List<List<Object>>> tables = write(Transaction::dump);
        target.write(transaction -> {
            if (!transaction.trials().isEmpty()) {
                throw new IllegalArgumentException(target + ": it already has "
                        + Words.count(transaction.trials().size(), "trial")
                        + "; copy to a new file or under another name");
            }
            transaction.load(tables);
            return tables;
        });
        return target.trials().size();
    }

    @Override
    public synchronized void close() {
        link.close();
    }

    /** Returns the location, without credentials. */
    @Override
    public String toString() {
        return database + (key.isEmpty() ? "" : " (study " + Words.quote(key) + ")");
    }
}
