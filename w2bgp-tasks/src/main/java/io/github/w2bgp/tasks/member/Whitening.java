package io.github.w2bgp.tasks.member;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Coordinates in which weighted points are evenly spread about a centre, at a root mean square distance of 1 (Mahalanobis,
 * 1936). Results that follow a narrow valley become a ball.
 *
 * @param axes the coordinates of the cube that are used
 * @param factor the lower triangular L with z = L⁻¹·(x − centre), by rows
 */
record Whitening(double[] centre, int[] axes, double[] factor) {
    // As a share of the mean variance. It keeps points that lie in a plane from making a direction infinitely narrow.
    private static final double RIDGE = 1e-9;

    static Optional<Whitening> of(double[] centre, int[] axes, List<double[]> points, double[] weights) {
        int size = axes.length;
        DMatrixRMaj moments = new DMatrixRMaj(size, size);
        for (int p = 0; p < weights.length; p++) {
            double[] offset = offset(points.get(p), centre, axes);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    moments.data[i * size + j] += size * weights[p] * offset[i] * offset[j];
                }
            }
        }
        double mean = IntStream.range(0, size)
                .mapToDouble(i -> moments.get(i, i))
                .average()
                .orElse(0);
        IntStream.range(0, size).forEach(i -> moments.add(i, i, RIDGE * mean));
        return new CholeskyDecompositionInner_DDRM(true).decompose(moments)
                ? Optional.of(new Whitening(centre, axes, moments.data))
                : Optional.empty();
    }

    double[] apply(double[] point) {
        double[] offset = offset(point, centre, axes);
        TriangularSolver_DDRM.solveL(factor, offset, axes.length);
        return offset;
    }

    /** Returns the Mahalanobis distance of a point from the centre. */
    double length(double[] point) {
        double[] z = apply(point);
        return Math.sqrt(RidgeRegression.dot(z, z));
    }

    /** Returns a multiple of a gradient in the whitened coordinates as one in the cube's. The argument is overwritten. */
    double[] pullBack(double[] gradient, double multiple) {
        TriangularSolver_DDRM.solveTranL(factor, gradient, axes.length);
        double[] whole = new double[centre.length];
        for (int i = 0; i < axes.length; i++) {
            whole[axes[i]] = multiple * gradient[i];
        }
        return whole;
    }

    private static double[] offset(double[] point, double[] centre, int[] axes) {
        double[] offset = new double[axes.length];
        for (int i = 0; i < axes.length; i++) {
            offset[i] = point[axes[i]] - centre[axes[i]];
        }
        return offset;
    }
}
