package org.example.extras;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import java.util.List;

/** (1 + r²/2α)^−α, where r² is the sum of the squared distances. */
public final class RationalQuadratic implements Kernel {
    private static final Setting<Double> ALPHA =
            Setting.real("alpha", "smaller mixes a wider range of lengthscales", 2, 0.1, 100);

    private final double alpha;

    public RationalQuadratic() {
        this(ALPHA.defaultValue());
    }

    private RationalQuadratic(double alpha) {
        this.alpha = alpha;
    }

    @Override
    public String name() {
        return "rational-quadratic";
    }

    @Override
    public String description() {
        return "for smooth objectives that vary on several scales";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ALPHA);
    }

    @Override
    public Kernel configure(Settings settings) {
        return new RationalQuadratic(settings.get(ALPHA));
    }

    @Override
    public double correlation(double[] distances) {
        double squares = 0;
        for (double u : distances) {
            squares += u * u;
        }
        return Math.pow(1 + squares / (2 * alpha), -alpha);
    }
}
