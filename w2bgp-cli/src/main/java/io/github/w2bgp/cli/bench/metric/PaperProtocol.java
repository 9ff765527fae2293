package io.github.w2bgp.cli.bench.metric;

/** The lengths and the measure of a run in the experiments of Candelieri and Archetti. */
public final class PaperProtocol {
    private PaperProtocol() {}

    /** Returns n₀. It is the protocol's own, so a task with another start gets no more rounds. */
    public static int startSize(int dimension) {
        return Math.max(dimension + 1, Math.min(2 * dimension, 10));
    }

    /** Returns N, the start's size plus the number of rounds. */
    public static int horizon(int dimension) {
        return Math.min(30 * dimension, 150);
    }

    /** Returns R. */
    public static int rounds(int dimension) {
        return horizon(dimension) - startSize(dimension);
    }

    /** Returns the area under the gap curve, from the best of the start followed by each round's result. */
    public static double augc(double[] results, double minimum) {
        double best = results[0];
        double sum = 0;
        for (int round = 1; round < results.length; round++) {
            best = Math.min(best, results[round]);
            sum += gap(results[0], best, minimum);
        }
        return sum / results.length;
    }

    static double gap(double start, double best, double minimum) {
        return start > minimum ? Math.max(0, (start - best) / (start - minimum)) : best <= minimum ? 1 : 0;
    }
}
