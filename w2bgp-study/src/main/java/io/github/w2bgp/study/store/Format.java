package io.github.w2bgp.study.store;

import java.sql.SQLException;
import java.util.List;

/** The stored format, which docs/storage.md describes. A change that older versions would misread needs a new number. */
final class Format {
    static final int VERSION = 1;

    /** The tables, each with the study's key as its first column. */
    static final List<String> TABLES = List.of("w2bgp_setup", "w2bgp_trial", "w2bgp_lease");

    private static final List<String> DEFINITIONS = List.of("""
            CREATE TABLE w2bgp_setup (
                study TEXT NOT NULL,
                id BIGINT NOT NULL,
                settings TEXT NOT NULL,
                PRIMARY KEY (study, id))""", """
            CREATE TABLE w2bgp_trial (
                study TEXT NOT NULL,
                id BIGINT NOT NULL,
                revision BIGINT NOT NULL,
                state TEXT NOT NULL,
                source TEXT NOT NULL,
                member INTEGER NOT NULL,
                point TEXT NOT NULL,
                outcomes TEXT NOT NULL,
                reason TEXT NOT NULL,
                setup BIGINT NOT NULL,
                round BIGINT NOT NULL,
                created BIGINT NOT NULL,
                updated BIGINT NOT NULL,
                PRIMARY KEY (study, id))""", """
            CREATE INDEX w2bgp_trial_revision ON w2bgp_trial (study, revision)""", """
            CREATE TABLE w2bgp_lease (
                study TEXT NOT NULL,
                trial BIGINT NOT NULL,
                worker TEXT NOT NULL,
                expires BIGINT NOT NULL,
                deaths INTEGER NOT NULL,
                PRIMARY KEY (study, trial))""");

    private Format() {}

    /** Creates the tables if there are none, and refuses a newer format without writing anything. */
    static void prepare(Database database, Sql sql) throws SQLException {
        int version = database.format(sql);
        if (version == 0) {
            database.beginWrite(sql, "");
            if (database.format(sql) == 0) {
                for (String definition : DEFINITIONS) {
                    sql.execute(definition);
                }
                database.setFormat(sql, VERSION);
            }
            sql.execute("COMMIT");
        } else if (version > VERSION) {
            throw new IllegalArgumentException(database + ": the store has format " + version + ", which is newer than"
                    + " this version's " + VERSION + "; it was left untouched; upgrade W2BGP to open it");
        }
    }
}
