package io.github.w2bgp.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a table to pick among, each a point with other cells, such as a name, that are carried along. Immutable. */
public final class Candidates {
    private final List<String> parameters;
    private final List<String> carriedColumns;
    // The parameters' values, then the carried cells. A map for each row would take several times the memory.
    private final List<@Nullable Object[]> rows;

    private Candidates(Builder builder) {
        parameters = builder.parameters;
        carriedColumns = builder.carriedColumns;
        rows = List.copyOf(builder.rows);
    }

    /** Returns candidates that carry nothing. */
    public static Candidates of(List<Point> points) {
        Builder builder = builder(
                points.stream()
                        .flatMap(point -> point.asMap().keySet().stream())
                        .distinct()
                        .toList(),
                List.of());
        points.forEach(point -> builder.add(point, List.of()));
        return builder.build();
    }

    /** Starts a table with the given columns. */
    public static Builder builder(List<String> parameters, List<String> carriedColumns) {
        return new Builder(parameters, carriedColumns);
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the values of a row, counted from 0. */
    public Point point(int row) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int column = 0; column < parameters.size(); column++) {
            Object value = rows.get(row)[column];
            if (value != null) {
                values.put(parameters.get(column), value);
            }
        }
        return Point.of(values);
    }

    /** Returns the names of the columns that are no parameters. */
    public List<String> carriedColumns() {
        return carriedColumns;
    }

    /** Returns a row's other cells, by column. */
    public Map<String, String> carried(int row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int column = 0; column < carriedColumns.size(); column++) {
            cells.put(carriedColumns.get(column), String.valueOf(rows.get(row)[parameters.size() + column]));
        }
        return cells;
    }

    List<String> parameters() {
        return parameters;
    }

    @Nullable
    Object value(int row, int column) {
        return column < 0 ? null : rows.get(row)[column];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Candidates candidates
                && parameters.equals(candidates.parameters)
                && carriedColumns.equals(candidates.carriedColumns)
                && Arrays.deepEquals(rows.toArray(), candidates.rows.toArray());
    }

    @Override
    public int hashCode() {
        return 31 * parameters.hashCode() + rows.size();
    }

    @Override
    public String toString() {
        return rows.size() + " candidates";
    }

    /** Collects rows. Not thread-safe. */
    public static final class Builder {
        private final List<String> parameters;
        private final List<String> carriedColumns;
        private final Set<String> known;
        private final List<@Nullable Object[]> rows = new ArrayList<>();

        private Builder(List<String> parameters, List<String> carriedColumns) {
            this.parameters = List.copyOf(parameters);
            this.carriedColumns = List.copyOf(carriedColumns);
            known = Set.copyOf(parameters);
        }

        /** Adds a row: a point, which may leave out what is inactive, and one cell for each carried column. */
        public Builder add(Point point, List<String> carried) {
            if (carried.size() != carriedColumns.size()) {
                throw new IllegalArgumentException("candidate " + (rows.size() + 1) + " carries " + carried.size()
                        + " cells; give one for each of " + carriedColumns);
            }
            Map<String, Object> values = point.asMap();
            for (String name : values.keySet()) {
                if (!known.contains(name)) {
                    throw new IllegalArgumentException("candidate " + (rows.size() + 1) + " has a value of '" + name
                            + "'; the columns of parameters are " + parameters);
                }
            }
            @Nullable Object[] row = new Object[parameters.size() + carried.size()];
            for (int i = 0; i < row.length; i++) {
                row[i] = i < parameters.size() ? values.get(parameters.get(i)) : carried.get(i - parameters.size());
            }
            rows.add(row);
            return this;
        }

        /** Returns the candidates. */
        public Candidates build() {
            return new Candidates(this);
        }
    }
}
