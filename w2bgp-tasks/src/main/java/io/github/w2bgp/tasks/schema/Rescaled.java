package io.github.w2bgp.tasks.schema;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import java.util.Arrays;

/** 0.75·0.25ᵐ for member m, counted from 0, and the remainder for the last. */
public final class Rescaled implements WeightingSchema {
    @Override
    public String name() {
        return "rescaled";
    }

    @Override
    public String description() {
        return "three quarters for the first member, three quarters of the rest for the next, and so on";
    }

    @Override
    public Weights weights(WeightingContext context) {
        double[] shares = new double[context.size()];
        Arrays.setAll(shares, m -> Math.pow(0.25, m) * (m < shares.length - 1 ? 0.75 : 1));
        return Weights.fixed(shares);
    }
}
