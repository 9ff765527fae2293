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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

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
            double[] unit = numbers(cells[3]);
            double expected = Double.parseDouble(cells[4]);

            assertThat(problem.value(unrounded(problem.space(), unit), Integer.parseInt(cells[2])))
                    .as(row)
                    .isCloseTo(expected, within(1e-10 * Math.max(1, Math.abs(expected))));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "values.csv")
    void agreeWithASecondImplementation(String name, String coordinates, String values) {
        double[] x = numbers(coordinates);
        Problem problem = named(name).create(x.length);
        Point point = at(problem.space(), x);

        assertThat(DoubleStream.concat(
                                IntStream.range(0, problem.sources().size())
                                        .mapToDouble(source -> problem.value(point, source)),
                                problem.outcomes().stream()
                                        .mapToDouble(outcome ->
                                                problem.measure(point, 0).get(outcome.name())))
                        .boxed())
                .usingElementComparator((first, second) -> Math.abs(first / second - 1) < 1e-9 ? 0 : 1)
                .containsExactlyElementsOf(
                        Arrays.stream(numbers(values)).boxed().toList());
    }

    /** The minimizers and minima that the literature gives for these functions, to the digits that it gives. */
    @ParameterizedTest
    @CsvSource({
        "problem02, 5.145735, -1.899599",
        "problem03, -6.7745761, -12.03125",
        "problem05, 0.96609, -1.48907",
        "problem07, 5.19978, -1.6013",
        "problem11, 2.09439, -1.5",
        "problem14, 0.224885, -0.788685",
        "problem15, 2.41422, -0.03553",
        "problem22, 14.137167, -1",
        "alpine01, 0 0 0, 0",
        "styblinski-tang, -2.903534 -2.903534, -78.33233",
        "bird, 4.70104 3.15294, -106.764537",
        "michalewicz, 2.202906 1.570796, -1.8013",
        "ursem03, 0 0, -3",
        "hartmann3, 0.114614 0.555649 0.852547, -3.86278",
        "hartmann6, 0.20169 0.150011 0.476874 0.275332 0.311652 0.6573, -3.32237",
        "forrester, 0.75725, -6.02074",
        "rosenbrock, 1 1 1, 0",
        "goldstein-price, 0 -1, 3",
        "branin-currin, 0.542773 0.151667, 0.397887",
        "gramacy, 0.1951 0.4047, 0.5998",
        "spring, 0.051689 0.356718 11.288966, 0.012665",
        "vessel, 0.7781686 0.3846492 40.3196187 200, 5885.33"
    })
    void haveTheirPublishedMinima(String name, String coordinates, double minimum) {
        double[] x = numbers(coordinates);
        Problem problem = named(name).create(x.length);
        double tolerance = 2e-4 * Math.abs(minimum);

        assertThat(problem.value(at(problem.space(), x), 0)).isCloseTo(minimum, within(tolerance));
        assertThat(problem.minimum()).isCloseTo(minimum, within(tolerance));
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

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Point unrounded(SearchSpace space, double[] unit) {
        double[] x = new double[unit.length];
        for (int i = 0; i < unit.length; i++) {
            NumericParameter parameter = (NumericParameter) space.parameters().get(i);
            x[i] = parameter.low() + unit[i] * (parameter.high() - parameter.low());
        }
        return at(space, x);
    }

    private static Point at(SearchSpace space, double[] x) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            values.put(space.parameters().get(i).name(), x[i]);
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
