package io.github.w2bgp.cli.bench;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finished experiments replayed as a problem. The last column is the result, and each other column a parameter, unless
 * no value repeats in it. A point that the table lacks gets the result of the nearest that it has; one that it has
 * several times gets one of them at random.
 */
record TableProblem(SearchSpace space, Map<Point, List<Double>> results) implements Problem {
    /** Reads a table whose results are multiplied by {@code sign} to make them smaller for better. */
    static TableProblem read(Path file, int sign) {
        List<List<String>> lines = lines(file);
        List<String> header = lines.get(0);
        List<List<String>> rows = lines.subList(1, lines.size());
        int last = header.size() - 1;
        Map<Integer, Parameter> columns = new TreeMap<>();
        for (int c = 0; c < last; c++) {
            int column = c;
            List<String> levels =
                    rows.stream().map(row -> row.get(column)).distinct().toList();
            if (levels.size() < rows.size()) {
                columns.put(c, parameter(header.get(c), levels));
            }
        }
        Map<Point, List<Double>> results = new LinkedHashMap<>();
        for (List<String> row : rows) {
            Map<String, Object> values = new HashMap<>();
            columns.forEach((c, parameter) -> values.put(
                    parameter.name(), parameter instanceof ListedParameter ? Double.valueOf(row.get(c)) : row.get(c)));
            double result = Numbers.parse(row.get(last))
                    .orElseThrow(() -> new IllegalArgumentException(
                            file + ": the last column holds '" + row.get(last) + "'; every result must be a number"));
            results.computeIfAbsent(Point.of(values), point -> new ArrayList<>())
                    .add(sign * result);
        }
        SearchSpace.Builder space = SearchSpace.builder();
        columns.values().forEach(space::add);
        return new TableProblem(space.build(), results);
    }

    private static List<List<String>> lines(Path file) {
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            List<List<String>> lines = reader.stream().map(CsvRecord::getFields).toList();
            if (lines.size() < 2) {
                throw new IllegalArgumentException(file + " has no rows below its header");
            }
            return lines;
        } catch (IOException | CsvParseException e) {
            throw new IllegalArgumentException(file + " cannot be read as comma-separated values: " + e, e);
        }
    }

    private static Parameter parameter(String name, List<String> levels) {
        return levels.stream().allMatch(level -> Numbers.parse(level).isPresent())
                ? new ListedParameter(
                        name, levels.stream().map(Double::valueOf).distinct().toList())
                : new ChoiceParameter(name, levels);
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
