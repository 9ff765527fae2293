package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.WeightingSchema;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.task.Task;

/** Puts guards around plugins and members. */
public final class Guards {
    private Guards() {}

    /** Returns a plugin that behaves the same, but throws {@link PluginException} where the given one breaks its contract. */
    public static <P extends Plugin> P around(Class<P> spi, P plugin, Suspect suspect) {
        return plugin instanceof Guard<?> ? plugin : spi.cast(guard(spi, plugin, suspect));
    }

    /** Returns a member that predicts the same, but throws {@link PluginException} where the given one fails. */
    public static Member around(Member member) {
        return member.withSurrogate(new GuardedSurrogate(member.surrogate(), new Suspect("member", member.name(), "")));
    }

    // One class may implement several SPIs, so the one that was asked for decides.
    private static Plugin guard(Class<?> spi, Plugin plugin, Suspect suspect) {
        if (spi == Kernel.class) {
            return new GuardedKernel((Kernel) plugin, suspect);
        }
        if (spi == WeightingSchema.class) {
            return new GuardedSchema((WeightingSchema) plugin, suspect);
        }
        if (spi == SurrogateCombiner.class) {
            return new GuardedCombiner((SurrogateCombiner) plugin, suspect);
        }
        if (spi == Acquisition.class) {
            return new GuardedAcquisition((Acquisition) plugin, suspect);
        }
        if (spi == Task.class) {
            return new GuardedTask((Task) plugin, suspect);
        }
        return new GuardedProblem((TestProblem) plugin, suspect);
    }
}
