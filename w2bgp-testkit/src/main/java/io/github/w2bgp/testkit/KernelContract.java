package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.PointKernel;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.testkit.sandbox.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The contract of a {@link Kernel}, and of a {@link PointKernel}. */
public abstract class KernelContract extends PluginContract<Kernel> {
    private static final double STEP = 1e-6;
    // What the core leaves in an array beyond the count, and in an output before the call.
    private static final double STALE = 7;

    /** Creates the test. */
    protected KernelContract() {
        super(Kernel.class);
    }

    /** A point is fully correlated with itself. */
    @Property(seed = SEED)
    public void isOneAtDistanceZero(@ForAll @IntRange(min = 1, max = 20) int dimension) {
        forEachOfDistances(
                kernel -> assertEquals(1, kernel.correlation(new double[dimension]), 1e-12, "the correlation at 0"));
    }

    /** The correlations among any points, with numeric parameters and choices, have no negative eigenvalue. */
    @Property(seed = SEED, tries = 200)
    public void isPositiveSemidefinite(
            @ForAll @IntRange(min = 1, max = 6) int dimension,
            @ForAll @DoubleRange(min = 0.05, max = 3) double lengthscale,
            @ForAll boolean firstIsChoice,
            @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> points = Stream.generate(() -> Box.unit(dimension).sample(random))
                .limit(20)
                .toList();
        BiFunction<double[], double[], double[]> distances = (a, b) -> IntStream.range(0, dimension)
                .mapToDouble(i -> i == 0 && firstIsChoice ? choiceGap(a[i], b[i]) : Math.abs(a[i] - b[i]))
                .map(gap -> gap / lengthscale)
                .toArray();
        forEachOfDistances(kernel -> assertTrue(
                Factor.of(points, (a, b) -> kernel.correlation(distances.apply(a, b)), 1e-9)
                        .isPresent(),
                "the correlation matrix has a negative eigenvalue, or holds NaN"));
    }

    /** Values and derivatives are finite where points coincide in a parameter, and where they are far apart. */
    @Property(seed = SEED, tries = 200)
    public void survivesExtremeDistances(@ForAll("extremes") double[] pair) {
        forEachOfDistances(kernel -> {
            assertTrue(Math.abs(kernel.correlation(pair)) <= 1 + 1e-12, "the correlation is not between -1 and 1");
            assertTrue(
                    Arrays.stream(derivatives(kernel, List.of(pair))).allMatch(row -> Double.isFinite(row[0])),
                    "a derivative is not finite");
        });
    }

    /** The bulk method gives what the plain one gives, and writes nothing else. */
    @Property(seed = SEED, tries = 100)
    public void bulkAgreesWithPlain(@ForAll("pairs") List<double[]> pairs) {
        forEachOfDistances(kernel -> {
            double[] expected = DoubleStream.concat(
                            pairs.stream().mapToDouble(kernel::correlation), DoubleStream.of(STALE))
                    .toArray();
            double[][] distances = columns(pairs);
            double[] out = stale(pairs.size());
            kernel.correlations(distances, pairs.size(), out);
            assertArrayEquals(expected, out, 1e-12, "the output of correlations");
            assertArrayEquals(columns(pairs), distances, "the distances after the call");
        });
    }

    /** Each derivative lies between the slopes to its left and to its right, so a kink is allowed. */
    @Property(seed = SEED, tries = 100)
    public void derivativesAgreeWithFiniteDifferences(@ForAll("pairs") List<double[]> pairs) {
        forEachOfDistances(kernel -> {
            double[][] derivatives = derivatives(kernel, pairs);
            for (int p = 0; p < pairs.size(); p++) {
                for (int i = 0; i < derivatives.length; i++) {
                    double left = slope(kernel, pairs.get(p), i, -STEP);
                    double right = slope(kernel, pairs.get(p), i, STEP);
                    assertEquals((left + right) / 2, derivatives[i][p], Math.abs(left - right) + 1e-6, "a derivative");
                }
            }
        });
    }

    /** A point kernel is symmetric and has no negative eigenvalue, whatever its hyperparameters. */
    @Property(seed = SEED, tries = 100)
    public void isACovarianceOfPoints(@ForAll long seed) {
        SearchSpace space = space();
        RandomGenerator random = new SplittableRandom(seed);
        List<double[]> points = Stream.generate(() ->
                        space.encode(space.decode(Box.unit(space.dimension()).sample(random))))
                .limit(20)
                .toList();
        forEach(kernel -> {
            if (kernel instanceof PointKernel ofPoints) {
                double[] values = ofPoints.hyperparameters(space).stream()
                        .mapToDouble(declared ->
                                declared.low() * Math.pow(declared.high() / declared.low(), random.nextDouble()))
                        .toArray();
                ToDoubleBiFunction<double[], double[]> covariance = ofPoints.covariance(space, values);
                double size = 1 + covariance.applyAsDouble(points.get(0), points.get(0));
                assertEquals(
                        covariance.applyAsDouble(points.get(0), points.get(1)),
                        covariance.applyAsDouble(points.get(1), points.get(0)),
                        1e-12 * size,
                        "the covariance the other way round");
                assertTrue(
                        Factor.of(points, covariance, 1e-9 * size).isPresent(),
                        "the covariance matrix has a negative eigenvalue, or holds NaN");
            }
        });
    }

    /** Returns the space to test a point kernel on; by default a range, a 0/1 column and a choice. */
    protected SearchSpace space() {
        return SearchSpace.builder()
                .real("x", 0, 1000)
                .integer("bit", 0, 1)
                .choice("kind", "a", "b", "c")
                .build();
    }

    private void forEachOfDistances(Consumer<Kernel> check) {
        forEach(kernel ->
                Stream.of(kernel).filter(one -> !(one instanceof PointKernel)).forEach(check));
    }

    @Provide
    Arbitrary<List<double[]>> pairs() {
        return Arbitraries.integers()
                .between(1, 6)
                .flatMap(dimension -> Generators.reals(0.001, 4)
                        .array(double[].class)
                        .ofSize(dimension)
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(10));
    }

    @Provide
    Arbitrary<double[]> extremes() {
        return Arbitraries.of(0.0, 1e-12, 1.0, 1e3, 1e6)
                .array(double[].class)
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    private static double choiceGap(double a, double b) {
        return (int) (4 * a) == (int) (4 * b) ? 0 : 1;
    }

    private static double slope(Kernel kernel, double[] pair, int i, double step) {
        double[] moved = pair.clone();
        moved[i] += step;
        return (kernel.correlation(moved) - kernel.correlation(pair)) / step;
    }

    private static double[][] derivatives(Kernel kernel, List<double[]> pairs) {
        double[][] distances = columns(pairs);
        double[] correlations = stale(pairs.size());
        double[][] out = new double[distances.length][];
        Arrays.setAll(out, i -> stale(pairs.size()));
        kernel.correlations(distances, pairs.size(), correlations);
        kernel.derivatives(distances, pairs.size(), correlations, out);
        return out;
    }

    private static double[][] columns(List<double[]> pairs) {
        double[][] columns = new double[pairs.get(0).length][];
        Arrays.setAll(
                columns,
                i -> DoubleStream.concat(pairs.stream().mapToDouble(pair -> pair[i]), DoubleStream.of(STALE))
                        .toArray());
        return columns;
    }

    private static double[] stale(int count) {
        return DoubleStream.generate(() -> STALE).limit(count + 1L).toArray();
    }
}
