package io.github.w2bgp.study.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.ServiceLoader;

/** What differs between SQLite and PostgreSQL. All other SQL is the same for both. */
sealed interface Database permits Sqlite, Postgres {
    /** Returns the database at a path or a JDBC URL. */
    static Database at(String location) {
        if (location.startsWith(Postgres.SCHEME)) {
            return new Postgres(location, System.getenv());
        }
        if (location.startsWith(Sqlite.SCHEME)) {
            return new Sqlite(Path.of(location.substring(Sqlite.SCHEME.length())));
        }
        if (location.isBlank() || location.startsWith("jdbc:") || location.contains("://")) {
            // The location is not repeated, since it may hold a password.
            throw new IllegalArgumentException(
                    "the store must be a file, or a URL like jdbc:postgresql://HOST:5432/DATABASE?user=NAME");
        }
        return new Sqlite(Path.of(location));
    }

    /** Returns the key of a study's rows. */
    String key(String studyName);

    /** Returns false if connecting would create the database. */
    boolean exists();

    Connection connect() throws SQLException;

    /** Begins a transaction that waits for, and then keeps out, all other writers of the study. */
    void beginWrite(Sql sql, String key) throws SQLException;

    /** Returns the version of the stored format, or 0 if nothing is stored. */
    int format(Sql sql) throws SQLException;

    void setFormat(Sql sql, int version) throws SQLException;

    /** Returns an expression for the database's clock, in milliseconds since 1970. */
    String now();

    /** Returns an expression for when the database came up, on the same clock. */
    String started();

    /** Returns whether a fault may pass by itself, as a restart does. */
    boolean isTransient(SQLException fault);

    /** Returns whether a fault means that the user named something that is not a usable store. */
    boolean isBadLocation(SQLException fault);

    /** Connects through the one driver that is needed; {@code DriverManager} would start them all. */
    static Connection connect(String driverClass, String url, Properties properties) throws SQLException {
        Connection connection = ServiceLoader.load(java.sql.Driver.class, Database.class.getClassLoader()).stream()
                .filter(driver -> driver.type().getName().equals(driverClass))
                .findFirst()
                .orElseThrow(() -> new SQLException("the JDBC driver " + driverClass + " is not installed"))
                .get()
                .connect(url, properties);
        if (connection == null) {
            throw new SQLException("the driver does not accept the URL");
        }
        return connection;
    }
}
