package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.numeric.Cholesky;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Values with their factored points and the estimates from them: all that a process has really seen. It also predicts
 * each value from others, for cross-validation.
 */
record Observations(
        FactoredPoints observed, Standardized values, Noise noise, double priorCount, Regression regression) {
    static Observations of(FactoredPoints observed, Standardized values, Noise noise, double priorCount) {
        Regression regression = Regression.of(observed.factor(), values.unit(), priorCount, noise.variance());
        return new Observations(observed, values, noise, priorCount, regression);
    }

    /** Returns the prediction that lies a standardized offset from the trend, with a share of the process's variance. */
    Gaussian gaussian(double offset, double varianceShare) {
        return values.restore(regression.trend() + offset, regression.variance() * varianceShare);
    }

    /** Predicts each value from all the others by Dubrule's identities (1983), which estimate the trend again. */
    List<Gaussian> leaveOneOut() {
        int n = observed.size();
        double[][] inverse = Cholesky.triangle(n);
        observed.factor().invert(inverse);
        double[] trendWeights = whitenedOnes();
        double trendPrecision = Vectors.dot(trendWeights, trendWeights, n);
        observed.factor().solveUpper(trendWeights);
        return IntStream.range(0, n)
                .mapToObj(i -> {
                    double precision = inverse[i][i] - trendWeights[i] * trendWeights[i] / trendPrecision;
                    return n == 1
                            ? gaussian(0, 1)
                            : gaussian(
                                    values.unit()[i]
                                            - regression.trend()
                                            - regression.weights()[i] / precision,
                                    1 / precision);
                })
                .toList();
    }

    /**
     * Predicts each value from those before it, with the trend and variance as they stood then. Forward substitution
     * yields just these innovations, so all of them cost O(n²). The first has nothing to go on but the values' scale.
     */
    List<Gaussian> oneStepAhead() {
        double[] ones = whitenedOnes();
        double[] whitened = values.unit().clone();
        observed.factor().solveLower(whitened);
        List<Gaussian> predictions = new ArrayList<>(List.of(values.restore(0, 1)));
        double precision = ones[0] * ones[0];
        double trend = whitened[0] / ones[0];
        double squares = 0;
        for (int i = 1; i < ones.length; i++) {
            double pivot = observed.factor().diagonal(i);
            double innovation = whitened[i] - trend * ones[i];
            double inflation = 1 + ones[i] * ones[i] / precision;
            double variance = noise.variance().orElse(Regression.variance(squares, i, priorCount));
            predictions.add(
                    values.restore(values.unit()[i] - pivot * innovation, variance * pivot * pivot * inflation));
            // Recursive least squares.
            squares += innovation * innovation / inflation;
            precision += ones[i] * ones[i];
            trend += ones[i] * innovation / precision;
        }
        return predictions;
    }

    private double[] whitenedOnes() {
        double[] ones = new double[observed.size()];
        Arrays.fill(ones, 1);
        observed.factor().solveLower(ones);
        return ones;
    }
}
