package io.github.w2bgp.study.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Statements on one connection. Users' text only ever travels as an argument. */
record Sql(Connection connection) {
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    interface Step<T> {
        T run() throws SQLException;
    }

    /** Runs the rest of a transaction that has begun, and commits it. An unchecked exception rolls it back. */
    <T> T commit(Step<T> rest) throws SQLException {
        T result;
        try {
            result = rest.run();
        } catch (RuntimeException refused) {
            execute("ROLLBACK");
            throw refused;
        }
        execute("COMMIT");
        return result;
    }

    void execute(String statement, Object... arguments) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, Arrays.asList(arguments));
            prepared.execute();
        }
    }

    void executeForEach(String statement, List<List<Object>> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (List<Object> row : rows) {
                bind(prepared, row);
                prepared.addBatch();
            }
            prepared.executeBatch();
        }
    }

    <T> List<T> query(String statement, RowReader<T> reader, Object... arguments) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, Arrays.asList(arguments));
            List<T> rows = new ArrayList<>();
            try (ResultSet row = prepared.executeQuery()) {
                while (row.next()) {
                    rows.add(reader.read(row));
                }
            }
            return rows;
        }
    }

    /** Returns the number that a query gives, or 0 if it gives null or no row. */
    long number(String statement, Object... arguments) throws SQLException {
        return query(statement, row -> row.getLong(1), arguments).stream()
                .findFirst()
                .orElse(0L);
    }

    private static void bind(PreparedStatement prepared, List<Object> arguments) throws SQLException {
        for (int i = 0; i < arguments.size(); i++) {
            prepared.setObject(i + 1, arguments.get(i));
        }
    }
}
