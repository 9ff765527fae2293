package io.github.w2bgp.acquisitions.bound;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import java.util.List;

/** The lower confidence bound, negated since a score is maximized: −(μ − β·σ). */
public final class LowerConfidenceBound implements Acquisition {
    private static final Setting<Double> BETA =
            Setting.real("beta", "deviations below the mean; more explores more", 1, 0, 100);

    private final double beta;

    /** Creates the acquisition with its default settings. */
    public LowerConfidenceBound() {
        this(BETA.defaultValue());
    }

    private LowerConfidenceBound(double beta) {
        this.beta = beta;
    }

    @Override
    public String name() {
        return "lcb";
    }

    @Override
    public String description() {
        return "lower confidence bound: the mean less beta deviations";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BETA);
    }

    @Override
    public Acquisition configure(Settings settings) {
        return new LowerConfidenceBound(settings.get(BETA));
    }

    @Override
    public double score(Gaussian prediction, AcquisitionContext context) {
        return beta * prediction.deviation() - prediction.mean();
    }
}
