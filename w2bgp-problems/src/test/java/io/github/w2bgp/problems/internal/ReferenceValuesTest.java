package io.github.w2bgp.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ReferenceValuesTest {
    @Test
    void agreeWithTheAuthorsRuns() throws IOException {
        Path file = Path.of(System.getProperty("w2bgp.root"), "../shared/reference/problem-values.csv");
        assumeTrue(Files.exists(file), "the reference values are not beside the checkout");
        List<String> rows = Files.readAllLines(file);
        assertThat(rows).hasSizeGreaterThan(100);

        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Problem problem = named(cells[0]).create(Integer.parseInt(cells[1]));
            double[] unit = Arrays.stream(cells[3].split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double expected = Double.parseDouble(cells[4]);

            assertThat(problem.value(unrounded(problem.space(), unit), Integer.parseInt(cells[2])))
                    .as(row)
                    .isCloseTo(expected, within(1e-10 * Math.max(1, Math.abs(expected))));
        }
    }

    @Test
    void aDimensionThatIsNotDefinedIsRefused() {
        assertThatThrownBy(() -> named("bird").create(3)).hasMessage("problem 'bird': the dimension is 3; allowed: 2");
    }

    @Test
    void paciorekHasThePublishedNoise() {
        Problem problem = named("paciorek").create(2);
        Point point = problem.space().decode(new double[] {0.2, 0.7});
        RandomGenerator random = new SplittableRandom(1);
        double[] published = {0.00125, 0.075};
        for (int source = 0; source < 2; source++) {
            double squares = 0;
            for (int i = 0; i < 4000; i++) {
                squares += Math.pow(problem.evaluate(point, source, random) - problem.value(point, source), 2);
            }
            assertThat(Math.sqrt(squares / 4000)).isCloseTo(published[source], withinPercentage(5));
        }
    }

    private static Point unrounded(SearchSpace space, double[] unit) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < unit.length; i++) {
            NumericParameter parameter = (NumericParameter) space.parameters().get(i);
            values.put(parameter.name(), parameter.low() + unit[i] * (parameter.high() - parameter.low()));
        }
        return Point.of(values);
    }

    private static TestProblem named(String name) {
        ReferenceValuesTest.class.getModule().addUses(TestProblem.class);
        return ServiceLoader.load(TestProblem.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
