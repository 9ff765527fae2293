package io.github.w2bgp.api.task;

import java.util.List;

/**
 * The names of the plugins that make a {@link Recipe} where the user names none.
 *
 * @param kernels the kernels, in member order; copied
 * @param weights the weighting schema
 * @param combiner the combiner
 * @param acquisition the acquisition
 */
public record Defaults(List<String> kernels, String weights, String combiner, String acquisition) {
    /** Copies the list. */
    public Defaults {
        kernels = List.copyOf(kernels);
    }

    /** Returns these defaults with other kernels. */
    public Defaults withKernels(String... names) {
        return new Defaults(List.of(names), weights, combiner, acquisition);
    }

    /** Returns these defaults with another weighting schema. */
    public Defaults withWeights(String name) {
        return new Defaults(kernels, name, combiner, acquisition);
    }
}
