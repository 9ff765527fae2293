package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.model.Gaussian;
import java.util.List;

/** Names a combiner that fails. {@link Gaussian} itself refuses NaN. */
final class GuardedCombiner extends Guard<SurrogateCombiner> implements SurrogateCombiner {
    GuardedCombiner(SurrogateCombiner combiner, PluginInvoker invoker) {
        super(combiner, invoker);
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        try {
            return invoker.present(plugin.combine(predictions, weights));
        } catch (Throwable thrown) {
            throw invoker.threw(thrown);
        }
    }
}
