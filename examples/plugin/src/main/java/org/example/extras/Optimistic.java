package org.example.extras;

import io.github.w2bgp.api.ensemble.WeightingContext;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.ensemble.Weights;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/** Weights that vary with the point: exp(−μₘ/σ), where σ is the largest deviation there. */
public final class Optimistic implements WeightingSchema {
    @Override
    public String name() {
        return "optimistic";
    }

    @Override
    public String description() {
        return "more for the members that expect a better result at the point";
    }

    @Override
    public Weights weights(WeightingContext context) {
        return forecast -> {
            List<Gaussian> predictions = forecast.predictions();
            double best = predictions.stream().mapToDouble(Gaussian::mean).min().orElseThrow();
            double unit = predictions.stream().mapToDouble(Gaussian::deviation).reduce(Double.MIN_NORMAL, Math::max);
            return Weights.normalize(predictions.stream()
                    .mapToDouble(prediction -> Math.exp((best - prediction.mean()) / unit))
                    .toArray());
        };
    }
}
