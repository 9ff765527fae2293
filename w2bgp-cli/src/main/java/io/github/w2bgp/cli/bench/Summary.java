package io.github.w2bgp.cli.bench;

import io.github.w2bgp.cli.bench.statistics.Statistics;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The runs of one cell, by seed. */
record Summary(Cell cell, List<Run> runs) {
    /** Groups runs by cell, in the order in which the cells first appear. */
    static List<Summary> of(List<Run> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(Run::cell, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(cell -> new Summary(
                        cell.getKey(),
                        cell.getValue().stream()
                                .sorted(Comparator.comparingLong(Run::seed))
                                .toList()))
                .toList();
    }

    double[] values(Metric metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).toArray();
    }

    double median(Metric metric) {
        return Statistics.median(values(metric));
    }

    double deviation(Metric metric) {
        return Statistics.deviation(values(metric));
    }

    /** Returns the signed-rank p against the schema with the best median AUGC on this task and problem; NaN for that one. */
    double pAgainstBest(List<Summary> all) {
        Summary best = all.stream()
                .filter(other -> other.cell.task().equals(cell.task())
                        && other.cell.label().equals(cell.label()))
                .max(Comparator.comparingDouble(other -> other.median(Metric.AUGC)))
                .orElse(this);
        return best.cell.equals(cell)
                ? Double.NaN
                : Statistics.signedRank(values(Metric.AUGC), best.values(Metric.AUGC));
    }
}
