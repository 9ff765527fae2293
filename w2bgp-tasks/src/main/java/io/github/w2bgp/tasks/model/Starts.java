package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Starts that consist of several designs. */
public final class Starts {
    private Starts() {}

    /** Deals out the points of several designs in turn, so that a short budget leaves none of them out. */
    public static List<Proposal> interleaved(
            TaskContext context, int designs, BiFunction<double[], Integer, Proposal> label) {
        List<List<double[]>> points =
                IntStream.range(0, designs).mapToObj(context::design).toList();
        List<Proposal> start = new ArrayList<>();
        for (int p = 0; p < points.get(0).size(); p++) {
            for (int design = 0; design < designs; design++) {
                if (p < points.get(design).size()) {
                    start.add(label.apply(points.get(design).get(p), design));
                }
            }
        }
        return start;
    }
}
