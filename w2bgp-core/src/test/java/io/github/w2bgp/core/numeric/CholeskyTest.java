package io.github.w2bgp.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

/** Every hand-written loop against EJML, at sizes on both sides of each multiple of four. */
class CholeskyTest {
    @Property(tries = 60, seed = "1")
    void solvesAgreeWithEjml(@ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(n, random);
        DMatrixRMaj right = RandomMatrices_DDRM.rectangle(n, 3, random);
        var reference = DecompositionFactory_DDRM.chol(n, true);
        reference.decompose(matrix.copy());
        DMatrixRMaj half = new DMatrixRMaj(n, 3);
        CommonOps_DDRM.solve(reference.getT(null), right, half);
        DMatrixRMaj whole = new DMatrixRMaj(n, 3);
        CommonOps_DDRM.solve(matrix, right, whole);
        Cholesky factor = Cholesky.EMPTY.extend(rows(matrix, 0, n)).orElseThrow();

        double[][] block = right.get2DData();
        factor.solveLower(block, 3);
        double[] column = CommonOps_DDRM.extractColumn(right, 0, null).data;
        factor.solveLower(column);
        for (int i = 0; i < n; i++) {
            assertThat(block[i]).containsExactly(half.get2DData()[i], within(1e-10));
            assertThat(column[i]).isCloseTo(half.get(i, 0), within(1e-10));
        }
        factor.solveUpper(column);
        assertThat(column).containsExactly(CommonOps_DDRM.extractColumn(whole, 0, null).data, within(1e-10));
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(CommonOps_DDRM.det(matrix)), within(1e-10));
    }

    @Property(tries = 60, seed = "2")
    void inverseAgreesWithEjml(@ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(n, new Random(seed));
        double[][] inverse = Cholesky.triangle(n);
        Cholesky.EMPTY.extend(rows(matrix, 0, n)).orElseThrow().invert(inverse);

        CommonOps_DDRM.invert(matrix);
        for (int i = 0; i < n; i++) {
            assertThat(Arrays.copyOf(inverse[i], i + 1)).containsExactly(rows(matrix, i, i + 1)[0], within(1e-10));
        }
    }

    @Test
    void aFactorGrownByRowsHasTheSameBitsAsOneMadeAtOnce() {
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(23, new Random(3));
        Cholesky grown =
                Cholesky.EMPTY.extend(rows(matrix, 0, 15)).orElseThrow().head(9);
        for (int i = 9; i < 23; i++) {
            grown = grown.extend(rows(matrix, i, i + 1)).orElseThrow();
        }
        double[] first = new Random(4).doubles(23).toArray();
        double[] second = first.clone();
        grown.solveLower(first);
        Cholesky.EMPTY.extend(rows(matrix, 0, 23)).orElseThrow().solveLower(second);

        assertThat(first).containsExactly(second);
    }

    @Test
    void anIndefiniteMatrixHasNoFactor() {
        assertThat(Cholesky.EMPTY.extend(new double[][] {{1}, {2, 1}})).isEmpty();
    }

    private static double[][] rows(DMatrixRMaj matrix, int from, int to) {
        double[][] all = matrix.get2DData();
        return IntStream.range(from, to)
                .mapToObj(i -> Arrays.copyOf(all[i], i + 1))
                .toArray(double[][]::new);
    }
}
