package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.JointAcquisition;
import io.github.w2bgp.api.search.JointContext;
import java.util.function.ToDoubleBiFunction;

/** Checks that a prepared score is a number. */
final class GuardedJointAcquisition extends GuardedAcquisition implements JointAcquisition {
    private final JointAcquisition acquisition;

    GuardedJointAcquisition(JointAcquisition acquisition, PluginInvoker invoker) {
        super(acquisition, invoker);
        this.acquisition = acquisition;
    }

    @Override
    public ToDoubleBiFunction<double[], Gaussian> prepare(JointContext context) {
        ToDoubleBiFunction<double[], Gaussian> worth = invoker.call(() -> acquisition.prepare(context));
        return (point, prediction) -> invoker.number(() -> worth.applyAsDouble(point, prediction));
    }
}
