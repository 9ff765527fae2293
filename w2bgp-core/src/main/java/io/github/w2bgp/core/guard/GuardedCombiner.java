package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/** Names a combiner that fails. {@link Gaussian} itself refuses NaN. */
final class GuardedCombiner extends Guard<SurrogateCombiner> implements SurrogateCombiner {
    GuardedCombiner(SurrogateCombiner combiner, Suspect suspect) {
        super(combiner, suspect);
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        try {
            return suspect.present(plugin.combine(predictions, weights));
        } catch (Throwable thrown) {
            throw suspect.threw(thrown);
        }
    }
}
