package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.search.Forecast;

/** Checks that weights lie on the simplex: once if they are constant, and otherwise at every point. */
final class GuardedSchema extends Guard<WeightingSchema> implements WeightingSchema {
    GuardedSchema(WeightingSchema schema, Suspect suspect) {
        super(schema, suspect);
    }

    @Override
    public Weights weights(WeightingContext context) {
        Weights weights = suspect.call(() -> plugin.weights(context));
        int size = context.size();
        return suspect.call(weights::constant)
                .map(constant -> Weights.fixed(checked(constant, size)))
                .orElse(forecast -> checked(at(weights, forecast), size));
    }

    private double[] at(Weights weights, Forecast forecast) {
        try {
            return suspect.present(weights.at(forecast));
        } catch (Throwable thrown) {
            throw suspect.threw(thrown);
        }
    }

    private double[] checked(double[] weights, int size) {
        try {
            Wasserstein.requireSimplex(weights, size);
            return weights;
        } catch (IllegalArgumentException e) {
            throw suspect.fault("left the simplex: " + e.getMessage());
        }
    }
}
