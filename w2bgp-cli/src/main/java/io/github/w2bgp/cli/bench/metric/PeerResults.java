package io.github.w2bgp.cli.bench.metric;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.cli.bench.problem.NamedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What other optimizers reached on a problem with several outcomes: the median hypervolume or, with one objective, the
 * median best feasible value. A figure that is not known is NaN.
 *
 * @param reference the hypervolume's reference point; empty with one objective
 * @param best the most that can be reached
 */
public record PeerResults(
        String problem,
        int evaluations,
        double[] reference,
        double optuna,
        double botorch,
        double random,
        double best) {
    /** All that are recorded. */
    public static final List<PeerResults> ALL = Resources.rows(PeerResults.class, "peers-outcomes.csv").stream()
            .map(row -> new PeerResults(
                    row.getField("problem"),
                    Integer.parseInt(row.getField("evaluations")),
                    Arrays.stream(row.getField("reference").split(" ", -1))
                            .flatMapToDouble(text -> Numbers.parse(text).stream())
                            .toArray(),
                    Resources.number(row, "optuna"),
                    Resources.number(row, "botorch"),
                    Resources.number(row, "random"),
                    Resources.number(row, "best")))
            .toList();

    /** Returns the results on a built-in problem, if any are recorded. A plugin may have taken its name. */
    public static Optional<PeerResults> on(NamedProblem named) {
        return named.builtIn() ? on(named.name()) : Optional.empty();
    }

    /** Returns the results on the problem of a name. */
    public static Optional<PeerResults> on(String problem) {
        return ALL.stream().filter(results -> results.problem.equals(problem)).findFirst();
    }

    /** Returns one of the figures as a share of the best hypervolume or, with one objective, as a regret. */
    public double relative(double figure) {
        return reference.length == 0 ? figure - best : figure / best;
    }
}
