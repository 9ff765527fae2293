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
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Against DiceKriging 1.6.0, at fixed lengthscales and without noise. */
class KrigingReferenceTest {
    @Test
    void estimatesLikelihoodAndPredictionsAgree() throws IOException {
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
