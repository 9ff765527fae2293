package io.github.w2bgp.core.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.GaussianProcess;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.core.plugin.PluginEntry;
import io.github.w2bgp.core.region.Region;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KrigingTest {
    private static final SearchSpace SPACE = SearchSpace.builder()
            .real("a", 0, 1)
            .real("b", 0, 1)
            .choice("c", "x", "y", "z")
            .build();
    private static final Metric METRIC = new Metric(SPACE);
    private static final List<double[]> POINTS = Region.of(SPACE).sample(37, new SplittableRandom(1));
    private static final List<double[]> PROBES = Region.of(SPACE).sample(150, new SplittableRandom(2));
    private static final double[] VALUES = POINTS.stream()
            .mapToDouble(x -> 50 + 9 * Math.sin(5 * x[0]) * x[1] + x[2])
            .toArray();

    static SearchSpace cube(int dimension) {
        SearchSpace.Builder builder = SearchSpace.builder();
        IntStream.range(0, dimension).forEach(i -> builder.real("x" + i, 0, 1));
        return builder.build();
    }

    static Stream<Kernel> kernels() {
        return PluginCatalog.installed().entries().stream()
                .map(PluginEntry::plugin)
                .filter(Kernel.class::isInstance)
                .map(Kernel.class::cast);
    }

    private static Kriging process(Kernel kernel, Dataset data) {
        Covariance covariance = new Covariance(kernel, METRIC, new double[] {0.2, 0.4, 0.7}, 1e-3);
        return Kriging.of(FactoredPoints.empty(covariance).moveTo(data.points()), data.values(), 0);
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void likelihoodAndPriorGradientsMatchFiniteDifferences(Kernel kernel) {
        Likelihood likelihood =
                new Likelihood(kernel, METRIC, POINTS, Standardized.of(VALUES).unit(), 1);
        Prior prior = Prior.of(FitOptions.PRIORS, 3);
        double[] theta = {-1.5, -0.7, 0.1, -4};
        double[] gradient = new double[4];
        likelihood.evaluate(theta, gradient);
        prior.addLogDensity(theta, gradient);

        for (int i = 0; i < theta.length; i++) {
            double expected = slope(at -> likelihood.value(at) + prior.addLogDensity(at, new double[4]), theta, i);
            assertThat(gradient[i]).isCloseTo(expected, within(1e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void predictionGradientsMatchFiniteDifferences(Kernel kernel) {
        GaussianProcess process = process(kernel, new Dataset(POINTS, VALUES)).believing(PROBES.subList(10, 12));
        for (double[] point : PROBES.subList(0, 5)) {
            Tangent tangent = process.tangent(point);
            for (int i = 0; i < 2; i++) {
                assertThat(tangent.meanGradient()[i])
                        .isCloseTo(slope(x -> process.predictAt(x).mean(), point, i), within(1e-4));
                assertThat(tangent.deviationGradient()[i])
                        .isCloseTo(slope(x -> process.predictAt(x).deviation(), point, i), within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void theBulkPathAgreesWithThePlainOne(Kernel kernel) {
        Kriging process = process(kernel, new Dataset(POINTS, VALUES));
        List<Gaussian> bulk = process.predict(PROBES);
        for (int p = 0; p < PROBES.size(); p++) {
            Gaussian single = process.predictAt(PROBES.get(p));
            assertThat(Wasserstein.distance(bulk.get(p), single)).isLessThan(1e-9);
        }
    }

    @Test
    void leaveOneOutMeansAreThoseOfFitsWithoutThePoint() {
        Kernel kernel = PluginCatalog.installed().get(Kernel.class, "matern52");
        Dataset data = new Dataset(POINTS, VALUES);
        Kriging whole = process(kernel, data);
        List<Gaussian> heldOut = whole.leaveOneOut(POINTS);
        for (int p = 0; p < POINTS.size(); p++) {
            int left = p;
            Kriging without = process(
                    kernel, data.select(IntStream.range(0, POINTS.size()).filter(i -> i != left)));
            Gaussian expected = without.predictAt(POINTS.get(p));
            assertThat(heldOut.get(p).mean()).isCloseTo(expected.mean(), within(1e-8));
            // The process variance is not estimated again, and the noise is in proportion to it.
            double rescaled = Math.hypot(expected.deviation(), without.noise()) * whole.noise() / without.noise();
            assertThat(heldOut.get(p).deviation()).isCloseTo(rescaled, within(1e-8));
        }
    }

    @Test
    void believingAPointKeepsTheMeanAndRemovesTheDoubtThere() {
        Kriging before = process(PluginCatalog.installed().get(Kernel.class, "matern32"), new Dataset(POINTS, VALUES));
        GaussianProcess after = before.believing(PROBES.subList(0, 1));

        assertThat(after.predictAt(PROBES.get(0)).deviation())
                .isLessThan(before.predictAt(PROBES.get(0)).deviation() / 100);
        assertThat(after.predictAt(PROBES.get(1)).mean())
                .isCloseTo(before.predictAt(PROBES.get(1)).mean(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void duplicatePointsSurviveAFitWithoutNoise(Kernel kernel) {
        Dataset thrice =
                new Dataset(POINTS, VALUES).select(IntStream.range(0, 60).map(i -> i % 20));
        GaussianProcess process = new KrigingFitter(SPACE).fit(kernel, thrice, FitOptions.LIKELIHOOD);

        assertThat(process.predictAt(POINTS.get(3)).mean()).isCloseTo(VALUES[3], within(1e-2));
    }

    @Test
    void aFitFindsTheNoiseAndTheIrrelevantParameter() {
        SearchSpace square = cube(2);
        RandomGenerator random = new SplittableRandom(5);
        List<double[]> points = Region.of(square).sample(120, random);
        double[] values = points.stream()
                .mapToDouble(x -> Math.sin(9 * x[0]) + 0.1 * random.nextGaussian())
                .toArray();
        Kernel kernel = PluginCatalog.installed().get(Kernel.class, "matern52");
        GaussianProcess process = new KrigingFitter(square).fit(kernel, new Dataset(points, values), FitOptions.PRIORS);

        assertThat(process.noise()).isCloseTo(0.1, withinPercentage(25));
        assertThat(process.lengthscales()[1]).isGreaterThan(4 * process.lengthscales()[0]);
    }

    private static double slope(ToDoubleFunction<double[]> function, double[] at, int coordinate) {
        double[] above = at.clone();
        double[] below = at.clone();
        above[coordinate] += 1e-6;
        below[coordinate] -= 1e-6;
        return (function.applyAsDouble(above) - function.applyAsDouble(below)) / 2e-6;
    }
}
