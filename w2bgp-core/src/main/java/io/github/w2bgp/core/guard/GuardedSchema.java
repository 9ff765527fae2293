package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.search.Forecast;

/** Checks that weights lie on the simplex: once if they are constant, and otherwise at every point. */
final class GuardedSchema extends Guard<WeightingSchema> implements WeightingSchema {
    GuardedSchema(WeightingSchema schema, PluginInvoker invoker) {
        super(schema, invoker);
    }

    @Override
    public Weights weights(WeightingContext context) {
        Weights weights = invoker.call(() -> plugin.weights(context));
        int size = context.size();
        return invoker.call(weights::constant)
                .map(constant -> Weights.fixed(checked(constant, size)))
                .orElse(forecast -> checked(at(weights, forecast), size));
    }

    private double[] at(Weights weights, Forecast forecast) {
        try {
            return invoker.present(weights.at(forecast));
        } catch (Throwable thrown) {
            throw invoker.threw(thrown);
        }
    }

    private double[] checked(double[] weights, int size) {
        try {
            Wasserstein.requireSimplex(weights, size);
            return weights;
        } catch (IllegalArgumentException e) {
            throw invoker.fault("left the simplex: " + e.getMessage());
        }
    }
}
