package io.github.w2bgp.tasks.member;

import io.github.w2bgp.api.ensemble.MemberContext;
import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.space.NumericParameter;
import java.util.Optional;

/**
 * A Gaussian process whose distance is ‖L·(x − x′)‖ with a fitted matrix L (Vivarelli and Williams, 1999). Unlike the
 * kernels with their lengthscales, it can follow a valley that runs across the axes.
 */
public final class FullMetricMember implements MemberFactory {
    // L has d(d + 1)/2 entries, which a few hundred results no longer determine beyond this.
    private static final int MOST_PARAMETERS = 20;
    private static final int FEWEST_RESULTS_PER_PARAMETER = 5;

    @Override
    public String name() {
        return "full-metric";
    }

    @Override
    public String description() {
        return "a process with a fitted rotation: for valleys that run across the axes";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public Optional<Surrogate> fit(MemberContext context) {
        int dimension = context.space().dimension();
        long ordered = context.space().parameters().stream()
                .filter(NumericParameter.class::isInstance)
                .count();
        return ordered < 2
                        || dimension > MOST_PARAMETERS
                        || context.measured().size() < FEWEST_RESULTS_PER_PARAMETER * dimension
                ? Optional.empty()
                : Optional.of(context.fitAll(RadialMatern.KERNEL, FitOptions::withFullMetric));
    }
}
