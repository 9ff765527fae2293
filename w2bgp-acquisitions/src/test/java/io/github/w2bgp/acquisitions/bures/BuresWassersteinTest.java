package io.github.w2bgp.acquisitions.bures;

import static io.github.w2bgp.acquisitions.bures.BuresWasserstein.barycenter;
import static io.github.w2bgp.acquisitions.bures.BuresWasserstein.distance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.w2bgp.api.ensemble.Wasserstein;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.testkit.Generators;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class BuresWassersteinTest {
    private static final int TRIES = 60;
    private static final double TOLERANCE = 1e-5;

    /** A 2 by 2 matrix M has the square root (M + √det·I)/√(Tr + 2√det), which needs no decomposition. */
    @Property(seed = "1", tries = TRIES)
    void theDistanceFollowsTheTraceFormula(@ForAll long seed) {
        List<JointGaussian> two = draw(2, 2, seed);
        DMatrixRMaj first = covariance(two.get(0));
        DMatrixRMaj second = covariance(two.get(1));
        double[] a = two.get(0).mean();
        double[] b = two.get(1).mean();
        double square = Math.pow(Math.hypot(a[0] - b[0], a[1] - b[1]), 2)
                + CommonOps_DDRM.trace(first)
                + CommonOps_DDRM.trace(second)
                - 2 * CommonOps_DDRM.trace(rootOfSandwich(first, second));

        assertThat(distance(two.get(0), two.get(1))).isCloseTo(Math.sqrt(square), within(1e-9));
    }

    @Property(seed = "2", tries = TRIES)
    void theBarycenterSolvesItsEquation(@ForAll("weights") double[] weights, @ForAll long seed) {
        List<JointGaussian> members = draw(3, 2, seed);
        DMatrixRMaj center = covariance(barycenter(members, weights));
        DMatrixRMaj sum = new DMatrixRMaj(2, 2);
        for (int m = 0; m < 3; m++) {
            CommonOps_DDRM.addEquals(sum, weights[m], rootOfSandwich(center, covariance(members.get(m))));
        }

        assertThat(center.data).containsExactly(sum.data, within(1e-7));
    }

    @Property(seed = "3", tries = TRIES)
    void theDistanceIsAMetric(@ForAll @IntRange(min = 1, max = 6) int size, @ForAll long seed) {
        List<JointGaussian> three = draw(3, size, seed);
        JointGaussian a = three.get(0);
        JointGaussian b = three.get(1);

        assertThat(distance(a, a)).isLessThan(1e-9);
        assertThat(distance(a, b))
                .isPositive()
                .isCloseTo(distance(b, a), within(1e-9))
                .isLessThanOrEqualTo(distance(a, three.get(2)) + distance(three.get(2), b) + 1e-9);
    }

    @Property(seed = "4", tries = TRIES)
    void equalMembersOrAllTheWeightGiveThatMemberBack(@ForAll("weights") double[] weights, @ForAll long seed) {
        List<JointGaussian> members = draw(3, 4, seed);

        assertSame(barycenter(Collections.nCopies(3, members.get(0)), weights), members.get(0));
        assertSame(barycenter(members, 0, 1, 0), members.get(1));
    }

    @Property(seed = "5", tries = TRIES)
    void orderAndZeroWeightsDoNotMatter(@ForAll("weights") double[] w, @ForAll long seed) {
        List<JointGaussian> m = draw(4, 4, seed);

        assertSame(
                barycenter(List.of(m.get(2), m.get(3), m.get(0), m.get(1)), w[2], 0, w[0], w[1]),
                barycenter(m.subList(0, 3), w));
    }

    @Property(seed = "6", tries = TRIES)
    void aChangeOfUnitsCommutes(@ForAll("weights") double[] weights, @ForAll long seed) {
        List<JointGaussian> members = draw(3, 4, seed);

        assertSame(
                barycenter(members.stream().map(member -> affine(member, -3, 7)).toList(), weights),
                affine(barycenter(members, weights), -3, 7));
    }

    @Property(seed = "7", tries = TRIES)
    void twoMembersTraceAGeodesic(@ForAll @DoubleRange(max = 1) double share, @ForAll long seed) {
        List<JointGaussian> ends = draw(2, 4, seed);

        assertThat(distance(ends.get(0), barycenter(ends, 1 - share, share)))
                .isCloseTo(share * distance(ends.get(0), ends.get(1)), within(TOLERANCE));
    }

    @Property(seed = "8", tries = TRIES)
    void noGaussianNearbyIsNearerToTheMembers(@ForAll("weights") double[] weights, @ForAll long seed) {
        List<JointGaussian> all = draw(4, 4, seed);
        JointGaussian center = barycenter(all.subList(0, 3), weights);
        ToDoubleFunction<JointGaussian> spread = from -> IntStream.range(0, 3)
                .mapToDouble(m -> weights[m] * Math.pow(distance(from, all.get(m)), 2))
                .sum();

        assertThat(spread.applyAsDouble(center))
                .isLessThan(spread.applyAsDouble(barycenter(List.of(center, all.get(3)), 0.99, 0.01)));
    }

    @Property(seed = "9", tries = TRIES)
    void aMarginalDeviationIsAtMostThePointwiseOne(@ForAll("weights") double[] weights, @ForAll long seed) {
        forEachMarginal(draw(3, 5, seed), weights, (joint, pointwise) -> {
            assertThat(joint.mean()).isCloseTo(pointwise.mean(), within(1e-12));
            assertThat(joint.deviation()).isLessThanOrEqualTo(pointwise.deviation() + 1e-12);
        });
    }

    @Property(seed = "10", tries = TRIES)
    void theBoundIsMetByDiagonalAndByProportionalCovariances(@ForAll("weights") double[] weights, @ForAll long seed) {
        List<JointGaussian> members = draw(3, 4, seed);
        JointGaussian base = members.get(0);
        BiConsumer<Gaussian, Gaussian> equal = (joint, pointwise) ->
                assertThat(Wasserstein.distance(joint, pointwise)).isLessThan(1e-7);

        forEachMarginal(members.stream().map(BuresWassersteinTest::diagonal).toList(), weights, equal);
        forEachMarginal(List.of(base, affine(base, 2, 1), affine(base, 0.1, -1)), weights, equal);
    }

    /** Perfect correlation and perfect anticorrelation are singular, and meet halfway at σ = √½ and not at 1. */
    @Test
    void theTwoBarycentersDiffer() {
        JointGaussian along = JointGaussian.of(new double[2], new double[][] {{1, 1}, {1, 1}});
        JointGaussian across = JointGaussian.of(new double[2], new double[][] {{1, -1}, {-1, 1}});

        assertThat(distance(along, across)).isCloseTo(2, within(1e-12));
        assertThat(barycenter(List.of(along, across), 0.5, 0.5).marginal(0).deviation())
                .isCloseTo(Math.sqrt(0.5), within(1e-7));
    }

    @Test
    void theNearlySingularCovariancesOfSmoothProcessesTraceAGeodesicToo() {
        List<JointGaussian> ends = List.of(smooth(0.1), smooth(0.4));

        assertThat(distance(ends.get(0), barycenter(ends, 0.75, 0.25)))
                .isCloseTo(0.25 * distance(ends.get(0), ends.get(1)), withinPercentage(0.01));
    }

    @Test
    void whatIsNoGaussianIsRefused() {
        double[] mean = {0, 0};

        assertThatThrownBy(() -> JointGaussian.of(mean, new double[][] {{1, 2}, {2, 1}}))
                .hasMessageContaining("eigenvalue -");
        assertThatThrownBy(() -> JointGaussian.of(mean, new double[][] {{1, 0.5}, {0, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> JointGaussian.of(mean, new double[][] {{1, 0}, {0}}))
                .hasMessageContaining("2 means");
        assertThatThrownBy(() -> JointGaussian.of(mean, new double[][] {{Double.NaN, 0}, {0, 1}}))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> distance(smooth(1), draw(1, 2, 0).get(0))).hasMessageContaining("[30, 2]");
    }

    @Provide
    Arbitrary<double[]> weights() {
        return Generators.weights(3);
    }

    private static List<JointGaussian> draw(int count, int size, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Stream.generate(() -> {
                    DMatrixRMaj wide = DMatrixRMaj.wrap(
                            size,
                            size + 2,
                            random.doubles(size * (size + 2L), -1, 1).toArray());
                    return JointGaussian.of(
                            random.doubles(size, -1, 1).toArray(),
                            CommonOps_DDRM.multTransB(wide, wide, null).get2DData());
                })
                .limit(count)
                .toList();
    }

    private static JointGaussian smooth(double lengthscale) {
        return JointGaussian.of(
                new double[30], matrix(30, (i, j) -> Math.exp(-0.5 * Math.pow((i - j) / 29.0 / lengthscale, 2))));
    }

    private static JointGaussian diagonal(JointGaussian from) {
        return JointGaussian.of(from.mean(), matrix(from.size(), (i, j) -> i.equals(j) ? from.covariance()[i][i] : 0));
    }

    private static JointGaussian affine(JointGaussian from, double scale, double shift) {
        return JointGaussian.of(
                Arrays.stream(from.mean()).map(mean -> scale * mean + shift).toArray(),
                matrix(from.size(), (i, j) -> scale * scale * from.covariance()[i][j]));
    }

    private static double[][] matrix(int size, BiFunction<Integer, Integer, Double> entry) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> entry.apply(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static DMatrixRMaj covariance(JointGaussian gaussian) {
        return new DMatrixRMaj(gaussian.covariance());
    }

    private static DMatrixRMaj rootOfSandwich(DMatrixRMaj outer, DMatrixRMaj inner) {
        return root(CommonOps_DDRM.mult(root(outer), CommonOps_DDRM.mult(inner, root(outer), null), null));
    }

    private static DMatrixRMaj root(DMatrixRMaj matrix) {
        double shift = Math.sqrt(CommonOps_DDRM.det(matrix));
        DMatrixRMaj root = CommonOps_DDRM.add(matrix, shift, CommonOps_DDRM.identity(2), null);
        CommonOps_DDRM.divide(root, Math.sqrt(CommonOps_DDRM.trace(matrix) + 2 * shift));
        return root;
    }

    private static void forEachMarginal(
            List<JointGaussian> members, double[] weights, BiConsumer<Gaussian, Gaussian> check) {
        JointGaussian center = barycenter(members, weights);
        IntStream.range(0, center.size())
                .forEach(i -> check.accept(
                        center.marginal(i),
                        Wasserstein.barycenter(
                                members.stream()
                                        .map(member -> member.marginal(i))
                                        .toList(),
                                weights)));
    }

    private static void assertSame(JointGaussian actual, JointGaussian expected) {
        assertThat(actual.mean()).containsExactly(expected.mean(), within(TOLERANCE));
        assertThat(covariance(actual).data).containsExactly(covariance(expected).data, within(TOLERANCE));
    }
}
