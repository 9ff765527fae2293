package io.github.w2bgp.kernels.internal;

import io.github.w2bgp.api.model.Hyperparameter;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * exp(−2·sin²(π·Δ/p) / ℓ²) in one parameter with a known period p (MacKay, 1998), times a squared exponential in the
 * others. The lengthscales are fitted.
 */
public final class Periodic implements PointKernel {
    private static final Setting<String> PARAMETER =
            Setting.text("parameter", "the one that repeats; if empty, the first", "");
    private static final Setting<Double> PERIOD = Setting.real("period", "in that parameter's units", 360, 1e-12, 1e12);

    private final String parameter;
    private final double period;

    /** Creates the kernel with its default settings. */
    public Periodic() {
        this(PARAMETER.defaultValue(), PERIOD.defaultValue());
    }

    private Periodic(String parameter, double period) {
        this.parameter = parameter;
        this.period = period;
    }

    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public String description() {
        return "repeats in one parameter with a known period: for angles and times of day";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PARAMETER, PERIOD);
    }

    @Override
    public Kernel configure(Settings settings) {
        return new Periodic(settings.get(PARAMETER), settings.get(PERIOD));
    }

    @Override
    public List<Hyperparameter> hyperparameters(SearchSpace space) {
        return Collections.nCopies(space.dimension(), Hyperparameter.of(0.5, 0.01, 100));
    }

    @Override
    public ToDoubleBiFunction<double[], double[]> covariance(SearchSpace space, double[] lengthscales) {
        List<Parameter> all = space.parameters();
        int cyclic = parameter.isEmpty() ? 0 : space.indexOf(parameter);
        if (cyclic < 0
                || !(all.get(cyclic) instanceof NumericParameter range)
                || range.log()
                || range instanceof ListedParameter) {
            throw new IllegalArgumentException("setting 'parameter' is '"
                    + (cyclic < 0 ? parameter : all.get(cyclic).name())
                    + "'; it must name a range of numbers that is not on a log scale");
        }
        double halfTurns = Math.PI / (range.encode(range.low() + period) - range.encode(range.low()));
        return (a, b) -> {
            double squares = 0;
            for (int i = 0; i < lengthscales.length; i++) {
                double gap = all.get(i) instanceof ChoiceParameter ? Math.signum(a[i] - b[i]) : a[i] - b[i];
                double distance = (i == cyclic ? 2 * Math.sin(halfTurns * gap) : gap) / lengthscales[i];
                squares += distance * distance;
            }
            return Math.exp(-squares / 2);
        };
    }
}
