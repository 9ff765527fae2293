package io.github.w2bgp.acquisitions.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Disjoint boxes that cover what lies below a reference point and is not dominated by a front (Lacour, Klamroth and
 * Fonseca, 2017). Their number grows exponentially with the objectives, so beyond a limit the smallest are dropped, and an
 * improvement is then understated.
 *
 * @param levels for each objective, the values that a side can take, in rising order from −∞ to the reference
 * @param boxes for each box, the index among the levels of its lower and then its upper side in each objective
 */
record BoxDecomposition(double[][] levels, List<int[]> boxes) {
    private static final int MOST_BOXES = 1500;

    static BoxDecomposition of(List<double[]> front, double[] reference) {
        List<double[]> inside = front.stream()
                .filter(point -> IntStream.range(0, point.length).allMatch(j -> point[j] < reference[j]))
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        double[][] levels = new double[reference.length][];
        Arrays.setAll(
                levels,
                j -> DoubleStream.concat(
                                DoubleStream.of(Double.NEGATIVE_INFINITY, reference[j]),
                                inside.stream().mapToDouble(point -> point[j]))
                        .distinct()
                        .sorted()
                        .toArray());
        int[] whole = new int[2 * levels.length];
        Arrays.setAll(whole, side -> side % 2 == 0 ? 0 : levels[side / 2].length - 1);
        BoxDecomposition decomposition = new BoxDecomposition(levels, List.of(whole));
        for (double[] point : inside) {
            decomposition = decomposition.without(point);
        }
        return decomposition;
    }

    /** Cuts what a point dominates out of each box. */
    private BoxDecomposition without(double[] point) {
        int[] corner = new int[point.length];
        Arrays.setAll(corner, j -> Arrays.binarySearch(levels[j], point[j]));
        List<int[]> pieces = new ArrayList<>();
        for (int[] box : boxes) {
            if (reaches(box, corner)) {
                cut(box.clone(), corner, pieces);
            } else {
                pieces.add(box);
            }
        }
        if (pieces.size() <= 2 * MOST_BOXES) {
            return new BoxDecomposition(levels, pieces);
        }
        double[] volumes = pieces.stream().mapToDouble(this::volume).toArray();
        return new BoxDecomposition(
                levels,
                IntStream.range(0, volumes.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(b -> -volumes[b]))
                        .limit(MOST_BOXES)
                        .map(pieces::get)
                        .toList());
    }

    private static boolean reaches(int[] box, int[] corner) {
        for (int j = 0; j < corner.length; j++) {
            if (box[2 * j + 1] <= corner[j]) {
                return false;
            }
        }
        return true;
    }

    /** The first objective goes first: later points are no better in it, so they never cut that piece again. */
    private static void cut(int[] rest, int[] corner, List<int[]> pieces) {
        for (int j = 0; j < corner.length; j++) {
            if (rest[2 * j] < corner[j]) {
                int[] below = rest.clone();
                below[2 * j + 1] = corner[j];
                pieces.add(below);
                rest[2 * j] = corner[j];
            }
        }
    }

    /** An open side is taken to reach a tenth of the front's range beyond it. */
    private double volume(int[] box) {
        double volume = 1;
        for (int j = 0; j < levels.length; j++) {
            double[] values = levels[j];
            double floor = values[1] - 0.1 * (values[values.length - 1] - values[1]);
            volume *= values[box[2 * j + 1]] - Math.max(floor, values[box[2 * j]]);
        }
        return volume;
    }
}
