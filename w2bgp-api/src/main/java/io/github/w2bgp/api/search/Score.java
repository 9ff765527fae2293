package io.github.w2bgp.api.search;

import io.github.w2bgp.api.model.Surrogate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a search maximizes: a cheap function of costly predictions. The search takes the surrogates' gradients and
 * differentiates the function itself, so schemas, combiners and acquisitions need no gradients of their own.
 *
 * @param surrogates the models to ask; copied
 * @param function the worth of a point, larger for better, from their predictions in the same order
 */
public record Score(List<Surrogate> surrogates, ToDoubleFunction<Forecast> function) {
    /** Copies the list. */
    public Score {
        surrogates = List.copyOf(surrogates);
    }

    /** Returns the score at each point. */
    public double[] at(List<double[]> points) {
        return Forecast.of(surrogates, points).stream().mapToDouble(function).toArray();
    }
}
