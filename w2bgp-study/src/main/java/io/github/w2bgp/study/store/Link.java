package io.github.w2bgp.study.store;

import io.github.w2bgp.study.text.Durations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The connection to a database. It is made on first use, and made again when the server has gone away. */
final class Link {
    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    // A server that has never answered is more likely misspelt than restarting.
    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(3);
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration PAUSE = Duration.ofMillis(500);

    interface Work<T> {
        T on(Sql sql) throws SQLException;
    }

    private final Database database;
    private @Nullable Connection connection;
    private boolean hasAnswered;
    private boolean closed;

    Link(Database database) {
        this.database = database;
    }

    /** Does the work, again from its start if the connection is lost; so doing it twice must be harmless. */
    <T> T call(Work<T> work) {
        if (closed) {
            throw new IllegalStateException(database + ": the study has been closed");
        }
        long start = System.nanoTime();
        for (int attempt = 0; ; attempt++) {
            try {
                return attempt(work);
            } catch (SQLException fault) {
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                if (!database.isTransient(fault) || waited.compareTo(hasAnswered ? PATIENCE : FIRST_PATIENCE) > 0) {
                    throw explained(fault);
                }
                if (attempt == 0 && hasAnswered) {
                    LOG.warn("{} does not answer; trying again for {}", database, Durations.format(PATIENCE));
                }
                pause(fault);
            }
        }
    }

    private <T> T attempt(Work<T> work) throws SQLException {
        boolean done = false;
        try {
            if (connection == null) {
                connection = database.connect();
                Format.prepare(database, new Sql(connection));
                hasAnswered = true;
            }
            T result = work.on(new Sql(connection));
            done = true;
            return result;
        } finally {
            if (!done) {
                // Rolls back whatever was begun.
                disconnect();
            }
        }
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
        String message = database + ": " + fault.getMessage();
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
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException alreadyBroken) {
            LOG.debug("could not close {}", database, alreadyBroken);
        } finally {
            connection = null;
        }
    }
}
