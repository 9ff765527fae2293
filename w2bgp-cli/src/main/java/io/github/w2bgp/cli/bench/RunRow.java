package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.space.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of runs.csv.
 *
 * @param traceEnd the size of evaluations.csv once this run was in it, or 0 if it was not traced
 */
record RunRow(Run run, long traceEnd) {
    private static final List<String> KEY = List.of("task", "problem", "dim", "profile", "weights", "seed");
    private static final int METRICS_END = KEY.size() + Metric.values().length;

    static List<String> header() {
        return Stream.of(
                        KEY.stream(),
                        Arrays.stream(Metric.values()).map(Metric::column),
                        Stream.of("setup", "trace_end", "gaps"))
                .flatMap(part -> part)
                .toList();
    }

    static RunRow parse(List<String> fields) {
        Cell cell = new Cell(
                fields.get(0),
                fields.get(1),
                Integer.parseInt(fields.get(2)),
                fields.get(3),
                fields.get(4),
                fields.get(METRICS_END));
        Map<Metric, Double> metrics = new HashMap<>();
        int column = KEY.size();
        for (Metric metric : Metric.values()) {
            Numbers.parse(fields.get(column++)).ifPresent(value -> metrics.put(metric, value));
        }
        List<Double> gaps = Arrays.stream(fields.get(METRICS_END + 2).split(" ", -1))
                .map(Double::valueOf)
                .toList();
        return new RunRow(
                new Run(cell, Long.parseLong(fields.get(5)), metrics, gaps),
                Long.parseLong(fields.get(METRICS_END + 1)));
    }

    List<String> fields() {
        Cell cell = run.cell();
        List<String> fields = new ArrayList<>(List.of(
                cell.task(), cell.problem(), "" + cell.dimension(), cell.profile(), cell.weights(), "" + run.seed()));
        for (Metric metric : Metric.values()) {
            fields.add(Double.isNaN(run.get(metric)) ? "" : Numbers.format(run.get(metric)));
        }
        fields.add(cell.setup());
        fields.add("" + traceEnd);
        fields.add(run.gaps().stream()
                .map(gap -> Numbers.format(Math.rint(gap * 1e4) / 1e4))
                .collect(Collectors.joining(" ")));
        return fields;
    }
}
