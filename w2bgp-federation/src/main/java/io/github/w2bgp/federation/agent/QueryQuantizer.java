package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Quantizes the points that peers are asked about to the centres of a uniform grid, and withholds those that were tried.
 * Candidates copy coordinates from the agent's best points, and one of them is evaluated next, so none is sent as it is.
 */
final class QueryQuantizer {
    // Coordinates are rounded to this many parts, which keeps them short as text and makes equal points equal.
    private static final double PARTS = 1e9;

    private final SearchSpace space;
    private final double cells;
    private final Set<double[]> tried = new TreeSet<>(Arrays::compare);

    /** Creates a grid whose cells are about {@code resolution} wide. */
    QueryQuantizer(SearchSpace space, double resolution, List<Point> tried) {
        this.space = space;
        cells = Math.rint(1 / resolution);
        tried.stream()
                .map(space::encode)
                .filter(QueryQuantizer::inCube)
                .map(this::snap)
                .forEach(this.tried::add);
    }

    /** Returns whether peers could be asked about a point: one beyond the bounds, or with a retired choice, is not. */
    static boolean inCube(double[] point) {
        return Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1);
    }

    /** Returns the point to ask about in a candidate's place. */
    double[] quantize(double[] candidate) {
        double[] centre = new double[candidate.length];
        Arrays.setAll(
                centre,
                i -> space.parameters().get(i) instanceof ChoiceParameter
                        ? candidate[i]
                        : (Math.min(cells - 1, Math.floor(candidate[i] * cells)) + 0.5) / cells);
        return snap(centre);
    }

    /** Returns the quantized points that may travel: no tried point, and in an order that says nothing, with no repeats. */
    List<double[]> question(List<double[]> quantized) {
        Set<double[]> points = new TreeSet<>(Arrays::compare);
        quantized.stream().filter(point -> !tried.contains(point)).forEach(points::add);
        return List.copyOf(points);
    }

    private double[] snap(double[] point) {
        double[] snapped = new double[point.length];
        Arrays.setAll(snapped, i -> Math.rint(space.parameters().get(i).snap(point[i]) * PARTS) / PARTS);
        return space.canonical(snapped);
    }
}
