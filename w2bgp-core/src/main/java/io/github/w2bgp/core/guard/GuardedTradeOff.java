package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.outcome.TradeOff;
import io.github.w2bgp.api.outcome.TradeOffContext;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Checks that the worth of a point is a number. */
final class GuardedTradeOff extends Guard<TradeOff> implements TradeOff {
    GuardedTradeOff(TradeOff rule, PluginInvoker invoker) {
        super(rule, invoker);
    }

    @Override
    public ToDoubleFunction<List<Gaussian>> prepare(TradeOffContext context) {
        ToDoubleFunction<List<Gaussian>> worth = invoker.call(() -> plugin.prepare(context));
        return predictions -> invoker.number(() -> worth.applyAsDouble(predictions));
    }
}
