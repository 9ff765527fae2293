package io.github.w2bgp.core.region;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Exact nearest neighbours by a linear scan, which needs no index and suits any dimension. Thread-safe. */
public final class NeighbourScan {
    // Two different choices are about as far apart as two random points of a range.
    private static final double CHOICE_GAP = 0.3;

    private record Neighbour(double distance, int index) {}

    private static final Comparator<Neighbour> NEAREST_FIRST =
            Comparator.comparingDouble(Neighbour::distance).thenComparingInt(Neighbour::index);

    private final List<double[]> points;
    private final boolean[] choice;

    NeighbourScan(SearchSpace space, List<double[]> points) {
        this.points = points;
        choice = new boolean[space.dimension()];
        for (int i = 0; i < choice.length; i++) {
            choice[i] = space.parameters().get(i) instanceof ChoiceParameter;
        }
    }

    boolean isChoice(int coordinate) {
        return choice[coordinate];
    }

    /** Returns at most {@code count} of the points, the nearest first. */
    public List<double[]> nearest(double[] target, int count) {
        return nearest(new Box(target, target), count);
    }

    /** Returns at most {@code count} of the points, those nearest to a box first. */
    public List<double[]> nearest(Box box, int count) {
        PriorityQueue<Neighbour> kept = new PriorityQueue<>(NEAREST_FIRST.reversed());
        double limit = Double.POSITIVE_INFINITY;
        for (int p = 0; p < points.size(); p++) {
            double distance = squaredDistance(points.get(p), box, limit);
            if (distance < limit) {
                kept.add(new Neighbour(distance, p));
                if (kept.size() > count) {
                    kept.remove();
                }
                limit = kept.size() == count ? kept.element().distance() : limit;
            }
        }
        return kept.stream()
                .sorted(NEAREST_FIRST)
                .map(neighbour -> points.get(neighbour.index()))
                .toList();
    }

    /** Returns the points within a box. */
    public List<double[]> within(Box box) {
        return points.stream()
                .filter(point -> squaredDistance(point, box, Double.MIN_VALUE) == 0)
                .toList();
    }

    /** Stops adding once the limit is reached. */
    private double squaredDistance(double[] point, Box box, double limit) {
        double sum = 0;
        for (int i = 0; i < point.length && sum < limit; i++) {
            double gap = Math.max(box.low()[i] - point[i], point[i] - box.high()[i]);
            if (gap > 0) {
                sum += choice[i] ? CHOICE_GAP * CHOICE_GAP : gap * gap;
            }
        }
        return sum;
    }
}
