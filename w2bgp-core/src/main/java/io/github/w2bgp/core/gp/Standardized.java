package io.github.w2bgp.core.gp;

import io.github.w2bgp.core.numeric.Vectors;

/** Values as {@code centre + scale·unit}, where the unit values have mean 0 and, unless all are equal, variance 1. */
record Standardized(double centre, double scale, double[] unit) {
    static Standardized of(double[] values) {
        double sum = 0;
        double largest = 0;
        for (double value : values) {
            sum += (value - values[0]) / values.length;
        }
        double centre = values[0] + sum;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value - centre));
        }
        double[] unit = new double[values.length];
        if (largest == 0) {
            return new Standardized(centre, centre == 0 ? 1 : Math.abs(centre), unit);
        }
        // Dividing before squaring keeps huge and tiny units from overflowing.
        for (int i = 0; i < unit.length; i++) {
            unit[i] = (values[i] - centre) / largest;
        }
        double deviation = Math.sqrt(Vectors.dot(unit, unit, unit.length) / unit.length);
        Vectors.scale(unit, 1 / deviation, unit, unit.length);
        return new Standardized(centre, largest * deviation, unit);
    }
}
