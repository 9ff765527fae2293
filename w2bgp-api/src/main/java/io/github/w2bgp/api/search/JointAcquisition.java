package io.github.w2bgp.api.search;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.PluginException;
import java.util.function.ToDoubleBiFunction;

/**
 * An acquisition that needs more than the prediction at one point: the joint posterior, draws from it, or the pending
 * points. It is declared and named as any {@link Acquisition} is.
 */
public interface JointAcquisition extends Acquisition {
    /**
     * Does the work for one suggestion, and returns the worth of a point of the unit cube, given the prediction there.
     * The worth is larger for better and never NaN. The function must not keep its arguments.
     */
    ToDoubleBiFunction<double[], Gaussian> prepare(JointContext context);

    /** Refuses, since one prediction is not enough. Only a task that knows no joint acquisitions calls it. */
    @Override
    default double score(Gaussian prediction, AcquisitionContext context) {
        throw new PluginException("acquisition '" + name() + "' needs the joint posterior, and this task or profile"
                + " scores single predictions; use another acquisition, or the default task and profile");
    }
}
