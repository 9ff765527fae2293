package io.github.w2bgp.core;

import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.search.Forecast;
import java.util.Arrays;

/** A schema's weights with each member held to its limit. The others share the excess in proportion to their weights. */
final class LimitedWeights implements Weights {
    private final Weights inner;
    private final double[] limits;
    private final int self;

    private LimitedWeights(Weights inner, double[] limits, int self) {
        this.inner = inner;
        this.limits = limits;
        this.self = self;
    }

    /** Applies one limit for each member. Member {@code self} has none, so that the weights can always sum to 1. */
    static Weights of(Weights weights, double[] limits, int self) {
        if (Arrays.stream(limits).allMatch(limit -> limit >= 1)) {
            return weights;
        }
        LimitedWeights limited = new LimitedWeights(weights, limits, self);
        return weights.constant().map(limited::limit).map(Weights::fixed).orElse(limited);
    }

    @Override
    public double[] at(Forecast forecast) {
        return limit(inner.at(forecast));
    }

    private double[] limit(double[] wanted) {
        double[] weights = wanted.clone();
        boolean[] held = new boolean[weights.length];
        double left = 1;
        for (int over = firstOver(weights); over >= 0; over = firstOver(weights)) {
            held[over] = true;
            weights[over] = limits[over];
            left = Math.max(0, left - limits[over]);
            share(left, weights, held);
        }
        return weights;
    }

    private int firstOver(double[] weights) {
        for (int m = 0; m < weights.length; m++) {
            if (m != self && weights[m] > limits[m]) {
                return m;
            }
        }
        return -1;
    }

    private void share(double left, double[] weights, boolean[] held) {
        double sum = 0;
        for (int m = 0; m < weights.length; m++) {
            sum += held[m] ? 0 : weights[m];
        }
        if (sum == 0) {
            weights[self] = left;
            return;
        }
        for (int m = 0; m < weights.length; m++) {
            if (!held[m]) {
                weights[m] = left * (weights[m] / sum);
            }
        }
    }
}
