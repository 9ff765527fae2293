package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.task.TaskContext;
import java.util.stream.IntStream;

/** Facts about a context's sources. */
final class Sources {
    // Wider than what the optimizer takes for a repeat, which it would move to a gap in the space.
    private static final double SAME = 1e-6;

    private Sources() {}

    /** Returns whether a source has a trial at a point. */
    static boolean tried(TaskContext context, int source, double[] point) {
        return context.history().source(source).points().stream()
                .anyMatch(other ->
                        IntStream.range(0, point.length).allMatch(i -> Math.abs(other[i] - point[i]) < SAME));
    }

    /** Returns a source's cost in evaluations of the ground truth. */
    static double relativeCost(TaskContext context, int source) {
        return context.sources().get(source).cost() / context.sources().get(0).cost();
    }
}
