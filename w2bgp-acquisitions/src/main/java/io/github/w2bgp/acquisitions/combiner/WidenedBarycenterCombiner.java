package io.github.w2bgp.acquisitions.combiner;

import io.github.w2bgp.api.ensemble.SurrogateCombiner;
import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import java.util.List;

/**
 * The Wasserstein barycenter, widened by a share s of its Fréchet variance: σ² = σ̄² + s·Σ λₘ W₂²(member m, barycenter). With
 * s = 0 it is the barycenter, which forgets that its members disagree, and with s = 1 it has the mixture's moments.
 */
public final class WidenedBarycenterCombiner implements SurrogateCombiner {
    private static final Setting<Double> SHARE = Setting.real(
            "share", "of the members' spread that is added: 0 is the barycenter, 1 the mixture", 0.5, 0, 10);

    private final double share;

    /** Creates the combiner with its default settings. */
    public WidenedBarycenterCombiner() {
        this(SHARE.defaultValue());
    }

    private WidenedBarycenterCombiner(double share) {
        this.share = share;
    }

    @Override
    public String name() {
        return "widened-barycenter";
    }

    @Override
    public String description() {
        return "the Wasserstein barycenter, made less certain where its members disagree";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SHARE);
    }

    @Override
    public SurrogateCombiner configure(Settings settings) {
        return new WidenedBarycenterCombiner(settings.get(SHARE));
    }

    @Override
    public Gaussian combine(List<Gaussian> predictions, double[] weights) {
        return widen(predictions, weights, share);
    }

    static Gaussian widen(List<Gaussian> predictions, double[] weights, double share) {
        Gaussian centre = Wasserstein.barycenter(predictions, weights);
        // Squares are taken in units of the widest term, so that they neither overflow nor vanish.
        double unit = Double.MIN_NORMAL;
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                unit = Math.max(
                        unit,
                        Math.max(
                                predictions.get(m).deviation(),
                                Math.abs(predictions.get(m).mean() - centre.mean())));
            }
        }
        double variance = Math.pow(centre.deviation() / unit, 2);
        for (int m = 0; m < weights.length; m++) {
            if (weights[m] > 0) {
                double offset = (predictions.get(m).mean() - centre.mean()) / unit;
                double excess = (predictions.get(m).deviation() - centre.deviation()) / unit;
                variance += share * weights[m] * (offset * offset + excess * excess);
            }
        }
        return new Gaussian(centre.mean(), unit * Math.sqrt(variance));
    }
}
