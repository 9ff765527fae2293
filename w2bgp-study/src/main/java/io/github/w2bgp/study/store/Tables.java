package io.github.w2bgp.study.store;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The tables, as one connection finds them. They are created by the first write that needs them, and never altered, so
 * that older programs can share them. Each has the study's key as its first column.
 */
final class Tables {
    static final String ANSWERS = "w2bgp_answer";

    private static final List<String> FIRST = List.of("w2bgp_setup", "w2bgp_trial", "w2bgp_lease");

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

    private static final List<String> ANSWER_DEFINITIONS = List.of("""
            CREATE TABLE IF NOT EXISTS w2bgp_answer (
                study TEXT NOT NULL,
                id TEXT NOT NULL,
                request TEXT NOT NULL,
                answer TEXT NOT NULL,
                created BIGINT NOT NULL,
                PRIMARY KEY (study, id))""", """
            CREATE INDEX IF NOT EXISTS w2bgp_answer_created ON w2bgp_answer (study, created)""");

    private final Database database;
    private final Sql sql;
    private boolean exist;
    private boolean answersExist;

    Tables(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    /** Returns whether there are tables, and refuses those of a newer format. */
    boolean exist() throws SQLException {
        if (!exist) {
            int version = database.format(sql);
            Format.checkKnown(database, version);
            exist = version > 0;
        }
        return exist;
    }

    /** Returns whether the table of answers is there, which release 1.0.0 did not make. */
    boolean answersExist() throws SQLException {
        answersExist = answersExist || database.hasTable(sql, ANSWERS);
        return answersExist;
    }

    /** Returns the names of the tables that exist. */
    List<String> names() throws SQLException {
        return answersExist()
                ? Stream.concat(FIRST.stream(), Stream.of(ANSWERS)).toList()
                : FIRST;
    }

    /** Creates all the tables if there are none, or else the table of answers if that is needed and missing. */
    void create(boolean needsAnswers) throws SQLException {
        if (exist() && (!needsAnswers || answersExist())) {
            return;
        }
        database.beginCreate(sql);
        sql.commit(() -> {
            if (!exist()) {
                for (String definition : DEFINITIONS) {
                    sql.execute(definition);
                }
                database.setFirstFormat(sql);
            }
            if (!answersExist()) {
                for (String definition : ANSWER_DEFINITIONS) {
                    sql.execute(definition);
                }
            }
            return this;
        });
    }
}
