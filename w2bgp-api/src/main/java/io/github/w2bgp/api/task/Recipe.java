package io.github.w2bgp.api.task;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.search.Acquisition;
import java.util.List;

/**
 * The configured plugins that a task works with.
 *
 * @param kernels at least one kernel, in member order; copied
 * @param weights the weighting schema
 * @param combiner the combiner
 * @param acquisition the acquisition
 */
public record Recipe(
        List<Kernel> kernels, WeightingSchema weights, SurrogateCombiner combiner, Acquisition acquisition) {
    /** Copies the list. */
    public Recipe {
        kernels = List.copyOf(kernels);
        if (kernels.isEmpty()) {
            throw new IllegalArgumentException("the list of kernels is empty; name at least one");
        }
    }
}
