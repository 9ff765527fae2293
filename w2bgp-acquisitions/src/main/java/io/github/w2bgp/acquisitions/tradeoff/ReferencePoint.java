package io.github.w2bgp.acquisitions.tradeoff;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.TradeOffContext;
import java.util.List;
import java.util.stream.IntStream;

/** The hypervolume's reference: the user's, or else the front's nadir with a margin, so that its ends can grow. */
final class ReferencePoint {
    private static final double MARGIN = 0.3;
    // Models put the bulk of the results between 0 and 1, so this is a share of their spread.
    private static final double LEAST_MARGIN = 0.1;

    private ReferencePoint() {}

    static double[] of(TradeOffContext context) {
        List<Outcome> objectives = context.objectives();
        double[] given = objectives.stream()
                .mapToDouble(objective -> objective.reference().stream()
                        .map(objective::loss)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        List<double[]> useful = context.front().stream()
                .filter(point -> IntStream.range(0, given.length).allMatch(j -> point[j] < given[j]))
                .toList();
        List<double[]> front = useful.isEmpty() ? context.front() : useful;
        return IntStream.range(0, given.length)
                .mapToDouble(j -> Double.isFinite(given[j]) ? given[j] : beyond(front, j))
                .toArray();
    }

    private static double beyond(List<double[]> front, int objective) {
        double nadir =
                front.stream().mapToDouble(point -> point[objective]).max().orElseThrow();
        double ideal =
                front.stream().mapToDouble(point -> point[objective]).min().orElseThrow();
        return nadir + Math.max(LEAST_MARGIN, MARGIN * (nadir - ideal));
    }
}
