package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Facts about a context's sources. */
final class Sources {
    // Wider than what the optimizer takes for a repeat, which it would move to a gap in the space.
    private static final double SAME = 1e-6;
    private static final double NEAR = 0.01;

    private Sources() {}

    /** Returns whether a source has a trial at a point. */
    static boolean tried(TaskContext context, int source, double[] point) {
        return isWithin(SAME, point, context.history().source(source).points());
    }

    /** Returns whether a source is running a trial so near a point that a second would add nothing. */
    static boolean isBusyNear(TaskContext context, int source, double[] point) {
        return isWithin(NEAR, point, context.history().source(source).pending());
    }

    /** Returns the result that some trials have at a point. */
    static OptionalDouble resultAt(History trials, double[] point) {
        return trials.observations().stream()
                .filter(trial -> isWithin(SAME, point, List.of(trial.proposal().point())))
                .flatMapToDouble(trial -> trial.value().stream())
                .findFirst();
    }

    private static boolean isWithin(double gap, double[] point, List<double[]> others) {
        return others.stream()
                .anyMatch(other -> IntStream.range(0, point.length).allMatch(i -> Math.abs(other[i] - point[i]) < gap));
    }

    /** Returns a source's cost in evaluations of the ground truth. */
    static double relativeCost(TaskContext context, int source) {
        return context.sources().get(source).cost() / context.sources().get(0).cost();
    }
}
