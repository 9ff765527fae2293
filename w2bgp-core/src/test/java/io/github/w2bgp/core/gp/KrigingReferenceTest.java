package io.github.w2bgp.core.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Against other software, at fixed lengthscales and without noise. */
class KrigingReferenceTest {
    /** From the bordered system of ordinary kriging, solved by mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "exponential, -11.4680250259, 0.692713304285, 1.23407138629",
        "matern32, -11.7556623622, 0.283193565688, 0.765716382059",
        "matern52, -11.9542824423, 0.302260635151, 0.608140572838",
        "squared-exponential, -12.551653236, 0.339436152403, 0.351672628101"
    })
    void agreesWithExactArithmetic(String name, double logLikelihood, double mean, double deviation) {
        double[][] points = {{0.1, 0.2}, {0.4, 0.9}, {0.5, 0.45}, {0.8, 0.15}, {0.95, 0.7}, {0.25, 0.6}};
        Covariance covariance = new StationaryCovariance(
                PluginCatalog.installed().get(Kernel.class, name),
                new Metric(KrigingTest.cube(2), 2),
                new double[] {0.4, 0.7});

        Kriging process = KrigingTest.process(
                covariance, 0, new Dataset(List.of(points), new double[] {3, 1.5, -0.5, 2, 4, 0.25}));
        Gaussian prediction = process.predictAt(new double[] {0.6, 0.55});

        assertThat(process.logLikelihood()).isCloseTo(logLikelihood, within(1e-8));
        assertThat(prediction.mean()).isCloseTo(mean, within(1e-8));
        assertThat(prediction.deviation()).isCloseTo(deviation, within(1e-8));
    }

    /** From its version 1.6.0. */
    @Test
    void agreesWithDiceKriging() throws IOException {
        Path file = Path.of(System.getProperty("w2bgp.root"), "../shared/reference/kriging.json");
        assumeTrue(Files.exists(file), "the reference values are not beside the checkout");
        JsonNode cases = JsonMapper.shared().readTree(Files.readString(file));
        assertThat(cases.size()).isEqualTo(8);
        cases.forEach(KrigingReferenceTest::check);
    }

    private static void check(JsonNode expected) {
        Kernel kernel = PluginCatalog.installed()
                .get(Kernel.class, expected.get("kernel").asString());
        List<double[]> points = matrix(expected.get("x"));
        double[] values = vector(expected.get("y"));
        double[] lengthscales = vector(expected.get("lengthscales"));
        Metric metric = new Metric(KrigingTest.cube(lengthscales.length), lengthscales.length);
        Covariance covariance = new StationaryCovariance(kernel, metric, lengthscales);
        FactoredPoints observed = FactoredPoints.empty(covariance).moveTo(points, new double[values.length]);
        Regression regression = Regression.of(observed.factor(), values, 0, OptionalDouble.empty());
        assertClose(regression.trend(), expected.get("trend"));
        assertClose(regression.variance(), expected.get("variance"));

        double[] theta = DoubleStream.concat(Arrays.stream(lengthscales), DoubleStream.of(0))
                .map(Math::log)
                .toArray();
        double[] gradient = new double[theta.length];
        assertClose(
                new MarginalLikelihood(
                                new LengthscaleFamily(kernel, metric, points),
                                new Standardized(0, 1, values, Optional.empty()),
                                0)
                        .evaluate(theta, gradient),
                expected.get("logLikelihood"));
        for (int i = 0; i < lengthscales.length; i++) {
            assertClose(
                    gradient[i] / lengthscales[i],
                    expected.get("logLikelihoodGradient").get(i));
        }

        Kriging process = KrigingTest.process(covariance, 0, new Dataset(points, values));
        assertClose(process.logLikelihood(), expected.get("logLikelihood"));
        List<Gaussian> predictions = process.predict(matrix(expected.get("at")));
        for (int p = 0; p < predictions.size(); p++) {
            assertClose(predictions.get(p).mean(), expected.get("mean").get(p));
            assertClose(predictions.get(p).deviation(), expected.get("sd").get(p));
        }
    }

    private static void assertClose(double actual, JsonNode expected) {
        assertThat(actual).isCloseTo(expected.asDouble(), within(1e-8));
    }

    private static double[] vector(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static List<double[]> matrix(JsonNode array) {
        return array.valueStream().map(KrigingReferenceTest::vector).toList();
    }
}
