package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.plugin.Plugin;
import java.util.Optional;

/** The SPI for any model of the results that is to be a member, beside the kernels' Gaussian processes. */
public interface MemberFactory extends Plugin {
    /**
     * Returns a model that predicts on the scale of {@link MemberContext#results()}, or nothing if it has too little to
     * go on. It is called for each suggestion, and on the older results alone to see how well it foretells the newer,
     * by which the model earns its weight.
     */
    Optional<Surrogate> fit(MemberContext context);
}
