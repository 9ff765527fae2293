package io.github.w2bgp.api.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A rising map of results onto the scale on which they are modelled (output warping: Snelson, Rasmussen and Ghahramani,
 * 2004). Immutable.
 */
public interface Warp {
    /** Returns a result on the model's scale. */
    double apply(double result);

    /** Returns a prediction of a result on the model's scale, to first order. */
    Gaussian apply(Gaussian prediction);

    /** Undoes {@link #apply(Gaussian)}. */
    Gaussian restore(Gaussian prediction);

    /** Returns results, with their standard errors, on the model's scale. */
    default Dataset apply(Dataset results) {
        double[] values = results.values();
        Dataset warped =
                results.withValues(Arrays.stream(values).map(this::apply).toArray());
        return results.standardErrors()
                .map(errors -> IntStream.range(0, errors.length)
                        .mapToDouble(i -> Double.isNaN(errors[i])
                                ? Double.NaN
                                : apply(new Gaussian(values[i], errors[i])).deviation())
                        .toArray())
                .map(warped::withStandardErrors)
                .orElse(warped);
    }
}
