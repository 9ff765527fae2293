package io.github.w2bgp.study.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every row of one study, for a copy.
 *
 * @param rows by table, without the study's key
 * @param trials how many of them are trials
 * @param format the study's format
 */
record Dump(Map<String, List<List<Object>>> rows, int trials, int format) {
    static Dump read(Sql sql, String key, Tables tables, TrialCache cache) throws SQLException {
        int trials = cache.read(sql).size();
        Map<String, List<List<Object>>> rows = new LinkedHashMap<>();
        for (String table : tables.names()) {
            rows.put(table, sql.query("SELECT * FROM " + table + " WHERE study = ?", Dump::cells, key));
        }
        rows.values().removeIf(List::isEmpty);
        return new Dump(rows, trials, cache.format());
    }

    boolean hasAnswers() {
        return rows.containsKey(Tables.ANSWERS);
    }

    void write(Database database, Sql sql, String key) throws SQLException {
        for (Map.Entry<String, List<List<Object>>> table : rows.entrySet()) {
            List<List<Object>> keyed = table.getValue().stream()
                    .map(cells -> Stream.concat(Stream.of(key), cells.stream()).toList())
                    .toList();
            String marks = String.join(", ", Collections.nCopies(keyed.get(0).size(), "?"));
            // A study without trials may still have rows, such as the answer to an import of none.
            sql.execute("DELETE FROM " + table.getKey() + " WHERE study = ?", key);
            sql.executeForEach("INSERT INTO " + table.getKey() + " VALUES (" + marks + ")", keyed);
        }
        database.raiseFormat(sql, format);
    }

    private static List<Object> cells(ResultSet row) throws SQLException {
        List<Object> cells = new ArrayList<>();
        for (int column = 2; column <= row.getMetaData().getColumnCount(); column++) {
            cells.add(row.getObject(column));
        }
        return cells;
    }
}
