package io.github.w2bgp.acquisitions.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.search.AcquisitionContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImprovementTest {
    private static final AcquisitionContext ZERO = AcquisitionContext.of(0);

    @Test
    void agreesWithMpmathFarIntoTheTail() throws IOException {
        Path file = Path.of(System.getProperty("w2bgp.root"), "../shared/reference/improvement.csv");
        assumeTrue(Files.exists(file), "the reference values are not beside the checkout");
        List<String> rows = Files.readAllLines(file);
        assertThat(rows).hasSizeGreaterThan(10);

        for (String row : rows.subList(1, rows.size())) {
            double[] cells = Arrays.stream(row.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Gaussian prediction = new Gaussian(-cells[0], 1);

            assertClose(row, new LogExpectedImprovement().score(prediction, ZERO), cells[2]);
            assertLogClose(row, new ExpectedImprovement().score(prediction, ZERO), cells[2]);
            assertLogClose(row, new ProbabilityOfImprovement().score(prediction, ZERO), cells[1]);
        }
    }

    @Test
    void scalesWithTheDeviation() {
        // At z = 0, EI is σ/√(2π).
        assertThat(new ExpectedImprovement().score(new Gaussian(5, 3), AcquisitionContext.of(5)))
                .isCloseTo(3 / Math.sqrt(2 * Math.PI), within(1e-14));
    }

    @Test
    void aCertainPredictionImprovesByItsGainOrNotAtAll() {
        assertThat(new ExpectedImprovement().score(new Gaussian(-2, 0), ZERO)).isCloseTo(2, within(1e-15));
        assertThat(new ProbabilityOfImprovement().score(new Gaussian(-2, 0), ZERO))
                .isOne();
        assertThat(new ProbabilityOfImprovement().score(new Gaussian(0, 0), ZERO))
                .isZero();
        assertThat(new LogExpectedImprovement().score(new Gaussian(2, 0), ZERO)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static void assertClose(String row, double actual, double expected) {
        assertThat(actual).as(row).isCloseTo(expected, within(1e-10 * Math.max(1, Math.abs(expected))));
    }

    /** Logarithms are compared for as long as a double has the digits. */
    private static void assertLogClose(String row, double actual, double expectedLog) {
        if (expectedLog > Math.log(Double.MIN_NORMAL)) {
            assertClose(row, Math.log(actual), expectedLog);
        } else {
            assertThat(actual).as(row).isBetween(0.0, Double.MIN_NORMAL);
        }
    }
}
