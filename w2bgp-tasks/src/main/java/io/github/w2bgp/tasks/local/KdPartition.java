package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.search.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree (Bentley, 1975) whose cells split as results arrive. A cell's borders never move, so most experts' data stay the same from
 * one suggestion to the next. Not changed once built.
 */
final class KdPartition {
    private static final int CAPACITY = 160;

    private record Split(int coordinate, double border, KdPartition below, KdPartition above) {}

    private final Box box;
    private final List<double[]> points = new ArrayList<>();
    private @Nullable Split split;

    private KdPartition(Box box) {
        this.box = box;
    }

    static KdPartition of(List<double[]> points) {
        KdPartition root = new KdPartition(Box.unit(points.get(0).length));
        points.forEach(point -> root.cell(point).add(point));
        return root;
    }

    /** Returns the box of the cell that holds a point; the same object for all points of that cell. */
    Box boxAt(double[] point) {
        return cell(point).box;
    }

    private KdPartition cell(double[] point) {
        KdPartition cell = this;
        for (Split next = split; next != null; next = cell.split) {
            cell = point[next.coordinate()] < next.border() ? next.below() : next.above();
        }
        return cell;
    }

    private void add(double[] point) {
        points.add(point);
        if (points.size() % CAPACITY == 0) {
            divide();
        }
    }

    /** Splits at the mean of the coordinate that varies most, unless all the points are one. */
    private void divide() {
        double[] means = new double[box.low().length];
        Arrays.setAll(
                means,
                i -> points.stream().mapToDouble(point -> point[i]).average().orElseThrow());
        double[] spreads = new double[means.length];
        Arrays.setAll(
                spreads,
                i -> points.stream()
                        .mapToDouble(point -> Math.abs(point[i] - means[i]))
                        .sum());
        int widest = IntStream.range(0, means.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> spreads[i]))
                .orElseThrow();
        double border = Math.max(box.low()[widest], Math.min(box.high()[widest], means[widest]));
        if (spreads[widest] < 1e-9) {
            return;
        }
        KdPartition below = new KdPartition(new Box(box.low(), replace(box.high(), widest, border)));
        KdPartition above = new KdPartition(new Box(replace(box.low(), widest, border), box.high()));
        split = new Split(widest, border, below, above);
        points.forEach(point -> cell(point).points.add(point));
        points.clear();
    }

    private static double[] replace(double[] corner, int coordinate, double value) {
        double[] moved = corner.clone();
        moved[coordinate] = value;
        return moved;
    }
}
