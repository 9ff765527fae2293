package io.github.w2bgp.api.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The points between two corners.
 *
 * @param low the smallest value of each coordinate; not copied
 * @param high the largest value of each coordinate; not copied
 */
public record Box(double[] low, double[] high) {
    /** Returns [0, 1] in each of the given number of coordinates. */
    public static Box unit(int dimension) {
        double[] ones = new double[dimension];
        Arrays.fill(ones, 1);
        return new Box(new double[dimension], ones);
    }

    /** Returns a new array with the nearest point of the box. */
    public double[] clamp(double[] point) {
        double[] inside = new double[point.length];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = Math.max(low[i], Math.min(high[i], point[i]));
        }
        return inside;
    }

    /** Returns a uniform random point of the box. */
    public double[] sample(RandomGenerator random) {
        double[] point = new double[low.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = low[i] + random.nextDouble() * (high[i] - low[i]);
        }
        return point;
    }
}
