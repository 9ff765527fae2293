package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * Values as {@code centre + scale·unit}, where the unit values have mean 0 and, unless all are equal, variance 1.
 *
 * @param errors the unit values' standard errors, NaN where unknown, if any is known
 */
record Standardized(double centre, double scale, double[] unit, Optional<double[]> errors) {
    static Standardized of(Dataset data) {
        Standardized plain = of(data.values());
        Optional<double[]> errors = data.standardErrors();
        errors.ifPresent(known -> Vectors.scale(known, 1 / plain.scale, known, known.length));
        return new Standardized(plain.centre, plain.scale, plain.unit, errors);
    }

    /** Returns whether the values differ. Equal ones say nothing about lengthscales, and their likelihood has no maximum. */
    boolean vary() {
        return Arrays.stream(unit).anyMatch(value -> value != 0);
    }

    /** Returns a prediction of a unit value in the values' own units. */
    Gaussian restore(double mean, double variance) {
        return new Gaussian(centre + scale * mean, scale * Math.sqrt(variance));
    }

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
            return new Standardized(centre, centre == 0 ? 1 : Math.abs(centre), unit, Optional.empty());
        }
        // Dividing before squaring keeps huge and tiny units from overflowing.
        for (int i = 0; i < unit.length; i++) {
            unit[i] = (values[i] - centre) / largest;
        }
        double deviation = Math.sqrt(Vectors.dot(unit, unit, unit.length) / unit.length);
        Vectors.scale(unit, 1 / deviation, unit, unit.length);
        return new Standardized(centre, largest * deviation, unit, Optional.empty());
    }
}
