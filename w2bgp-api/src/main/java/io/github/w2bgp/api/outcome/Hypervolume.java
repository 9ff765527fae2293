package io.github.w2bgp.api.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The exact hypervolume indicator: the volume of the union of the boxes between each vector of losses and a reference
 * point.
 *
 * <p>Up to three objectives take a dimension sweep, in O(n log n) (Beume et al., 2009). More take the WFG algorithm
 * (While, Bradstreet and Barone, 2012), which suits fronts of some hundred points in up to six objectives; its cost is
 * exponential in the number of objectives.
 */
public final class Hypervolume {
    private Hypervolume() {}

    /**
     * Returns the volume that the losses dominate below the reference, in the product of their units. A vector that is
     * dominated, or not below the reference in every objective, adds nothing. The arguments are not changed.
     *
     * @throws IllegalArgumentException if a number is not finite, the reference is empty, or a vector has another length
     */
    public static double of(List<double[]> losses, double[] reference) {
        if (reference.length == 0) {
            throw new IllegalArgumentException("the reference point is empty; give it a number for each objective");
        }
        check("the reference point", reference, reference.length);
        List<double[]> boxes = new ArrayList<>();
        for (double[] loss : losses) {
            check("a vector of losses", loss, reference.length);
            if (IntStream.range(0, loss.length).allMatch(i -> loss[i] < reference[i])) {
                // Sides of length 1 bring one or two objectives up to three.
                double[] sides = new double[Math.max(3, loss.length)];
                Arrays.setAll(sides, i -> i < loss.length ? reference[i] - loss[i] : 1);
                boxes.add(sides);
            }
        }
        return union(boxes, Math.max(3, reference.length));
    }

    private static void check(String what, double[] vector, int length) {
        if (vector.length != length || !Arrays.stream(vector).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(what + " is " + Arrays.toString(vector)
                    + "; it must have a finite number for each objective, " + length + " in all");
        }
    }

    /** Returns the volume of boxes that share the origin as a corner. Reorders the list. */
    private static double union(List<double[]> boxes, int dimension) {
        int last = dimension - 1;
        boxes.sort(Comparator.comparingDouble(box -> -box[last]));
        if (dimension == 3) {
            return sweep(boxes);
        }
        // Every earlier box is at least as tall, so what a box adds is a prism over the new part of its base.
        double volume = 0;
        List<double[]> taller = new ArrayList<>();
        for (double[] box : boxes) {
            double[] base = Arrays.copyOf(box, last);
            if (!isCovered(base, taller)) {
                double area = Arrays.stream(base).reduce(1, (product, side) -> product * side);
                volume += box[last] * (area - union(overlaps(base, taller), last));
                include(base, taller);
            }
        }
        return volume;
    }

    private static List<double[]> overlaps(double[] box, List<double[]> others) {
        List<double[]> overlaps = new ArrayList<>();
        for (double[] other : others) {
            double[] overlap = new double[box.length];
            Arrays.setAll(overlap, i -> Math.min(box[i], other[i]));
            if (!isCovered(overlap, overlaps)) {
                include(overlap, overlaps);
            }
        }
        return overlaps;
    }

    private static void include(double[] box, List<double[]> boxes) {
        boxes.removeIf(other -> covers(box, other));
        boxes.add(box);
    }

    private static boolean isCovered(double[] box, List<double[]> others) {
        for (double[] other : others) {
            if (covers(other, box)) {
                return true;
            }
        }
        return false;
    }

    private static boolean covers(double[] outer, double[] inner) {
        for (int i = 0; i < outer.length; i++) {
            if (outer[i] < inner[i]) {
                return false;
            }
        }
        return true;
    }

    private static double sweep(List<double[]> tallestFirst) {
        NavigableMap<Double, Double> staircase = new TreeMap<>();
        double volume = 0;
        for (double[] box : tallestFirst) {
            volume += box[2] * addStep(staircase, box[0], box[1]);
        }
        return volume;
    }

    /** Adds a rectangle to a staircase, whose depths fall as its widths rise, and returns the area gained. */
    private static double addStep(NavigableMap<Double, Double> staircase, double width, double depth) {
        Map.Entry<Double, Double> wider = staircase.ceilingEntry(width);
        double covered = wider == null ? 0 : wider.getValue();
        if (covered >= depth) {
            return 0;
        }
        double gained = 0;
        double right = width;
        Map.Entry<Double, Double> step = staircase.floorEntry(width);
        for (; step != null && step.getValue() <= depth; step = staircase.floorEntry(width)) {
            gained += (right - step.getKey()) * (depth - covered);
            right = step.getKey();
            covered = step.getValue();
            staircase.remove(right);
        }
        staircase.put(width, depth);
        return gained + (right - (step == null ? 0 : step.getKey())) * (depth - covered);
    }
}
