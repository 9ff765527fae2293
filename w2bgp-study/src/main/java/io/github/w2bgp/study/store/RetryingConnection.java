package io.github.w2bgp.study.store;

import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.text.Durations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The connection to a database. It is made on first use, and made again when the server has gone away. */
final class RetryingConnection {
    private static final Logger LOG = Loggers.of(RetryingConnection.class);
    // A server that has never answered is more likely misspelt than restarting.
    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(3);
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration PAUSE = Duration.ofMillis(500);

    interface Work<T> {
        T on(Sql sql, Tables tables) throws SQLException;
    }

    private record Session(Sql sql, Tables tables) {}

    private final Database database;
    private final String key;
    private final Runnable whenConnected;
    private @Nullable Session session;
    private boolean hasAnswered;
    private boolean closed;

    RetryingConnection(Database database, String key, Runnable whenConnected) {
        this.database = database;
        this.key = key;
        this.whenConnected = whenConnected;
    }

    /** Does the work, again from its start if the connection is lost; so doing it twice must be harmless. */
    <T> T call(Work<T> work) {
        if (closed) {
            throw new IllegalStateException(database + ": the study has been closed");
        }
        long start = System.nanoTime();
        for (boolean warned = false; ; ) {
            database.checkInPlace();
            try {
                return attempt(work);
            } catch (SQLException fault) {
                database.checkInPlace();
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                if (!database.isTransient(fault) || waited.compareTo(hasAnswered ? PATIENCE : FIRST_PATIENCE) > 0) {
                    // So that the other results in hand do not each wait as long again.
                    hasAnswered = false;
                    throw explained(fault);
                }
                if (hasAnswered && !warned) {
                    warned = true;
                    LOG.warn(
                            "{}: {} (trying again for {})",
                            database,
                            database.explain(fault),
                            Durations.format(PATIENCE));
                }
                pause(fault);
            }
        }
    }

    private <T> T attempt(Work<T> work) throws SQLException {
        try {
            Session current = session == null ? connect() : session;
            return work.on(current.sql(), current.tables());
        } catch (SQLException | Error broken) {
            // Rolls back whatever was begun.
            disconnect();
            throw broken;
        }
    }

    private Session connect() throws SQLException {
        Sql sql = new Sql(database.connect());
        Session opened = new Session(sql, new Tables(database, sql));
        session = opened;
        try {
            database.checkReaches(sql, key);
        } catch (RuntimeException refused) {
            disconnect();
            throw refused;
        }
        hasAnswered = true;
        whenConnected.run();
        return opened;
    }

    private void pause(SQLException fault) {
        try {
            Thread.sleep(PAUSE.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw explained(fault);
        }
    }

    private RuntimeException explained(SQLException fault) {
        String message = database + ": " + database.explain(fault);
        return database.isBadLocation(fault)
                ? new IllegalArgumentException(message, fault)
                : new UncheckedIOException(message, new IOException(fault));
    }

    void close() {
        closed = true;
        disconnect();
    }

    private void disconnect() {
        try {
            if (session != null) {
                session.sql().connection().close();
            }
        } catch (SQLException alreadyBroken) {
            LOG.debug("could not close {}", database, alreadyBroken);
        } finally {
            session = null;
        }
    }
}
