package io.github.w2bgp.acquisitions.combiner;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/** The combiner that {@link Wasserstein#barycenter} defines. */
public final class WassersteinCombiner implements SurrogateCombiner {
    @Override
    public String name() {
        return "wasserstein";
    }

    @Override
    public String description() {
        return "the Wasserstein barycenter: the weighted mean of the means and of the deviations";
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        return Wasserstein.barycenter(predictions, weights);
    }
}
