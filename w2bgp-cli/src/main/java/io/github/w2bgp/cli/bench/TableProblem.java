package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.study.sheet.Column;
import io.github.w2bgp.study.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finished experiments replayed as a problem. The last column is the result, and each other column a parameter, unless
 * no value repeats in it. A point that the table lacks gets the result of the nearest that it has; one that it has
 * several times gets one of them at random.
 */
record TableProblem(SearchSpace space, Map<Point, List<Double>> results) implements Problem {
    /** Reads a table whose results are multiplied by {@code sign} to make them smaller for better. */
    static TableProblem read(Path file, int sign) {
        List<Column> columns = Column.readAll(file);
        Column outcome = columns.get(columns.size() - 1);
        if (!outcome.numeric()) {
            throw new IllegalArgumentException(file + ": the last column, " + Words.quote(outcome.heading())
                    + ", holds text; it must hold the results");
        }
        List<Column> varied = columns.subList(0, columns.size() - 1).stream()
                .filter(column ->
                        Set.copyOf(column.cells()).size() < column.cells().size())
                .toList();
        if (varied.isEmpty()) {
            throw new IllegalArgumentException(
                    file + ": no column repeats a value, so none is a parameter; replay needs a grid of settings");
        }
        Map<Point, List<Double>> results = new LinkedHashMap<>();
        for (int row = 0; row < outcome.cells().size(); row++) {
            Map<String, Object> values = new HashMap<>();
            for (Column column : varied) {
                values.put(column.heading(), column.cells().get(row));
            }
            results.computeIfAbsent(Point.of(values), point -> new ArrayList<>())
                    .add(sign * (Double) outcome.cells().get(row));
        }
        SearchSpace.Builder space = SearchSpace.builder();
        varied.stream().map(TableProblem::parameter).forEach(space::add);
        return new TableProblem(space.build(), results);
    }

    private static Parameter parameter(Column column) {
        Stream<Object> levels = column.cells().stream().distinct();
        return column.numeric()
                ? new ListedParameter(
                        column.heading(), levels.map(Double.class::cast).toList())
                : new ChoiceParameter(
                        column.heading(), levels.map(String.class::cast).toList());
    }

    @Override
    public double minimum() {
        return results.values().stream().mapToDouble(TableProblem::mean).min().orElseThrow();
    }

    @Override
    public boolean noisy() {
        return results.values().stream().anyMatch(replicates -> replicates.size() > 1);
    }

    @Override
    public double value(Point point, int source) {
        return mean(replicates(point));
    }

    @Override
    public double evaluate(Point point, int source, RandomGenerator random) {
        List<Double> replicates = replicates(point);
        return replicates.get(random.nextInt(replicates.size()));
    }

    private List<Double> replicates(Point point) {
        List<Double> exact = results.get(point);
        if (exact != null) {
            return exact;
        }
        double[] wanted = space.encode(point);
        return Collections.min(results.entrySet(), Comparator.comparingDouble(row -> {
                    double[] unit = space.encode(row.getKey());
                    return IntStream.range(0, unit.length)
                            .mapToDouble(i -> Math.pow(unit[i] - wanted[i], 2))
                            .sum();
                }))
                .getValue();
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }
}
