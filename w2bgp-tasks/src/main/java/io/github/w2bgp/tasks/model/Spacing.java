package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;

/**
 * Keeps the trials that run at the same time apart. Believing the model at pending points does most of that, but near
 * an optimum that it is sure of it would still spend a whole batch on one spot.
 */
final class Spacing {
    private static final double RADIUS = 0.03;

    private Spacing() {}

    /** Rules out a ball about each pending point. The balls shrink as they multiply, so most of the cube stays free. */
    static Score apply(SearchSpace space, List<double[]> pending, Score score) {
        if (pending.isEmpty()) {
            return score;
        }
        int dimension = space.dimension();
        double radius = Math.min(RADIUS * Math.sqrt(dimension), 0.15 * Math.pow(pending.size(), -1.0 / dimension));
        return new Score(score.surrogates(), forecast -> {
            for (double[] other : pending) {
                if (near(forecast.point(), other, radius)) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
            return score.function().applyAsDouble(forecast);
        });
    }

    private static boolean near(double[] a, double[] b, double radius) {
        double room = radius * radius;
        for (int i = 0; i < a.length && room > 0; i++) {
            room -= (a[i] - b[i]) * (a[i] - b[i]);
        }
        return room > 0;
    }
}
