package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.task.Profile;
import io.github.w2bgp.cli.bench.metric.Resources;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One cell of the paper's tables, or of Optuna's results under the same protocol. A figure that is not known is NaN.
 *
 * @param weights the schema, or {@code optuna}
 */
record PublishedResult(
        String task,
        String label,
        String weights,
        double augc,
        double augcDeviation,
        double best,
        double bestDeviation,
        double truthShare) {
    private static final String OPTUNA = "optuna";
    private static final List<PublishedResult> ALL = read();

    /** Returns the paper's figures for a cell: under its own profile the same schema's, and otherwise its best schema's. */
    static Optional<PublishedResult> paper(Cell cell) {
        boolean same = cell.profile().equals(Profile.PAPER.toString());
        return matching(cell)
                .filter(figure -> same ? figure.weights.equals(cell.weights()) : !figure.weights.equals(OPTUNA))
                .max(Comparator.comparingDouble(PublishedResult::augc));
    }

    static Optional<PublishedResult> optuna(Cell cell) {
        return matching(cell).filter(figure -> figure.weights.equals(OPTUNA)).findFirst();
    }

    /** Returns the problems or schemas that the paper ran for a task; for a task that it lacks, the federated one's. */
    static List<String> grid(String task, Function<PublishedResult, String> part) {
        List<PublishedResult> paper =
                ALL.stream().filter(figure -> !figure.weights.equals(OPTUNA)).toList();
        String like = paper.stream().anyMatch(figure -> figure.task.equals(task)) ? task : "federated";
        return paper.stream()
                .filter(figure -> figure.task.equals(like))
                .map(part)
                .distinct()
                .toList();
    }

    private static Stream<PublishedResult> matching(Cell cell) {
        return ALL.stream()
                .filter(figure ->
                        cell.followsProtocol() && figure.task.equals(cell.task()) && figure.label.equals(cell.label()));
    }

    private static List<PublishedResult> read() {
        return Resources.rows(PublishedResult.class, "published.csv").stream()
                .map(row -> new PublishedResult(
                        row.getField("task"),
                        row.getField("problem") + ":" + row.getField("dim"),
                        row.getField("weights"),
                        Resources.number(row, "augc_median"),
                        Resources.number(row, "augc_sd"),
                        Resources.number(row, "best_median"),
                        Resources.number(row, "best_sd"),
                        Resources.number(row, "truth_share")))
                .toList();
    }
}
