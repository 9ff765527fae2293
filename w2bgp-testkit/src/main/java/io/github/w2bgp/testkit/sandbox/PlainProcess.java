package io.github.w2bgp.testkit.sandbox;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Gaussian process around the mean of its data, with a fixed lengthscale. */
final class PlainProcess implements GaussianProcess {
    private static final double LENGTHSCALE = 0.4;

    private final Kernel kernel;
    private final Dataset data;
    private final double nugget;
    private final Factor factor;
    private final double trend;
    private final double[] whitened;
    private final double scale;

    private PlainProcess(Kernel kernel, Dataset data, double nugget) {
        this.kernel = kernel;
        this.data = data;
        this.nugget = nugget;
        factor = Factor.of(data.points(), this::correlation, nugget).orElseThrow();
        double mean = Arrays.stream(data.values()).average().orElseThrow();
        trend = mean;
        whitened = factor.solve(Arrays.stream(data.values()).map(y -> y - mean).toArray());
        double spread = Math.sqrt(Factor.dot(whitened, whitened, data.size()) / data.size());
        scale = spread > 0 ? spread : 1;
    }

    static GaussianProcess fit(Kernel kernel, Dataset data, FitOptions options) {
        return new PlainProcess(kernel, options.transform(data), options.noisy() ? 1e-2 : 1e-8);
    }

    @Override
    public List<Gaussian> predict(List<double[]> points) {
        return points.stream().map(this::predictAt).toList();
    }

    @Override
    public Gaussian predictAt(double[] point) {
        double[] v = factor.solve(data.points().stream()
                .mapToDouble(seen -> correlation(point, seen))
                .toArray());
        return new Gaussian(
                trend + Factor.dot(v, whitened, v.length),
                scale * Math.sqrt(Math.max(0, 1 - Factor.dot(v, v, v.length))));
    }

    @Override
    public List<Gaussian> leaveOneOut(List<double[]> points) {
        return points.stream().map(this::without).toList();
    }

    private Gaussian without(double[] point) {
        Dataset rest = data.select(IntStream.range(0, data.size())
                .filter(i -> !Arrays.equals(data.points().get(i), point)));
        Gaussian belief =
                rest.size() == 0 ? new Gaussian(trend, scale) : new PlainProcess(kernel, rest, nugget).predictAt(point);
        return new Gaussian(belief.mean(), Math.hypot(belief.deviation(), noise()));
    }

    @Override
    public double logLikelihood() {
        return -IntStream.range(0, data.size())
                .mapToDouble(i -> Math.log(scale * factor.rows().get(i)[i]))
                .sum();
    }

    @Override
    public double[] lengthscales() {
        return Arrays.stream(data.points().get(0)).map(x -> LENGTHSCALE).toArray();
    }

    @Override
    public double noise() {
        return scale * Math.sqrt(nugget);
    }

    @Override
    public GaussianProcess believing(List<double[]> points) {
        Dataset more = new Dataset(
                Stream.concat(data.points().stream(), points.stream()).toList(),
                DoubleStream.concat(
                                Arrays.stream(data.values()),
                                predict(points).stream().mapToDouble(Gaussian::mean))
                        .toArray());
        return new PlainProcess(kernel, more, nugget);
    }

    private double correlation(double[] a, double[] b) {
        double[] distances = new double[a.length];
        Arrays.setAll(distances, i -> Math.abs(a[i] - b[i]) / LENGTHSCALE);
        return kernel.correlation(distances);
    }
}
