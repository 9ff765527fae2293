package io.github.w2bgp.core.region;

import java.util.List;

/** Points that must not be suggested again. */
public record Exclusions(List<double[]> points) {
    // Wider than the rounding of a suggested value, so points that pass still differ once they are written down.
    private static final double SAME = 1e-7;

    /** Returns whether the point differs from all of them. */
    public boolean allow(double[] point) {
        for (double[] other : points) {
            if (same(point, other)) {
                return false;
            }
        }
        return true;
    }

    private static boolean same(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i] - b[i]) > SAME) {
                return false;
            }
        }
        return true;
    }
}
