package io.github.w2bgp.study.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.Set;

/**
 * One study in one file. The journal is SQLite's rollback journal and not its write-ahead log, so that every committed
 * trial is in that one file, ready to be copied, and no shared memory is needed.
 */
record Sqlite(Path file) implements Database {
    static final String SCHEME = "jdbc:sqlite:";

    // "W2BG" in ASCII.
    private static final int APPLICATION_ID = 0x57324247;
    private static final Duration BUSY_TIMEOUT = Duration.ofMinutes(10);
    private static final Set<Integer> CANNOT_OPEN_OR_NOT_A_DATABASE = Set.of(14, 26);

    /** A file holds one study, whatever its name, so that files can be renamed. */
    @Override
    public String key(String studyName) {
        return "";
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public Connection connect() throws SQLException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(file + ": the folder " + folder + " does not exist; create it first");
        }
        Properties properties = new Properties();
        properties.setProperty("busy_timeout", Long.toString(BUSY_TIMEOUT.toMillis()));
        properties.setProperty("jdbc.get_generated_keys", "false");
        // As a URI, a name with ? or # in it stays a name.
        return Database.connect(
                "org.sqlite.JDBC", SCHEME + file.toAbsolutePath().toUri(), properties);
    }

    @Override
    public void beginWrite(Sql sql, String key) throws SQLException {
        // Also syncs the folder, without which a power cut could bring the journal back and undo the commit.
        sql.execute("PRAGMA synchronous = EXTRA");
        sql.execute("BEGIN IMMEDIATE");
    }

    @Override
    public int format(Sql sql) throws SQLException {
        // One statement, so that it cannot see half of what another process is creating.
        long version = sql.number("SELECT CASE WHEN application_id = " + APPLICATION_ID + " THEN user_version"
                + " WHEN EXISTS (SELECT 1 FROM sqlite_master) THEN -1 ELSE 0 END"
                + " FROM pragma_application_id, pragma_user_version");
        if (version < 0) {
            throw new IllegalArgumentException(file + ": this is another program's database; choose another store");
        }
        return (int) version;
    }

    @Override
    public void setFormat(Sql sql, int version) throws SQLException {
        sql.execute("PRAGMA application_id = " + APPLICATION_ID);
        sql.execute("PRAGMA user_version = " + version);
    }

    @Override
    public String now() {
        return "CAST(unixepoch('subsec') * 1000 AS INTEGER)";
    }

    @Override
    public String started() {
        return "0";
    }

    @Override
    public boolean isTransient(SQLException fault) {
        return false;
    }

    @Override
    public boolean isBadLocation(SQLException fault) {
        return CANNOT_OPEN_OR_NOT_A_DATABASE.contains(fault.getErrorCode());
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
