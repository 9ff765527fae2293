package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.search.Forecast;
import java.util.Optional;

/** The members' weights λ as a function of the point: none negative, and summing to 1. Thread-safe. */
@FunctionalInterface
public interface Weights {
    /** Returns one weight for each member, given their predictions at a point. The caller does not change the array. */
    double[] at(Forecast forecast);

    /** Returns the weights if they are the same everywhere, which lets a search skip members that have none. */
    default Optional<double[]> constant() {
        return Optional.empty();
    }

    /** Returns weights that are the same everywhere, in proportion to the given shares. */
    static Weights fixed(double... shares) {
        double[] weights = normalize(shares);
        return new Weights() {
            @Override
            public double[] at(Forecast forecast) {
                return weights;
            }

            @Override
            public Optional<double[]> constant() {
                return Optional.of(weights);
            }
        };
    }

    /** Returns a new array with each share divided by their sum, which must be positive. */
    static double[] normalize(double... shares) {
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        double[] weights = new double[shares.length];
        for (int m = 0; m < weights.length; m++) {
            weights[m] = shares[m] / sum;
        }
        return weights;
    }
}
