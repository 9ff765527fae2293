package io.github.w2bgp.acquisitions.bures;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Square matrices L that stand for the covariance L·Lᵀ. No method changes its arguments. */
final class Factors {
    // A posterior covariance is a difference of larger matrices, so its rounding errors far exceed one ulp.
    private static final double ROUNDING = 1e-6;

    private Factors() {}

    /** Returns a factor from the eigenvectors, which unlike Cholesky's exists for a singular covariance too. */
    static DMatrixRMaj of(DMatrixRMaj covariance) {
        int size = covariance.numRows;
        double slack = ROUNDING * CommonOps_DDRM.elementMaxAbs(covariance);
        if (gap(covariance, CommonOps_DDRM.transpose(covariance, null)) > slack) {
            throw new IllegalArgumentException("the covariance is not symmetric");
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        decompose(eigen, covariance.copy());
        DMatrixRMaj factor = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            double eigenvalue = eigen.getEigenvalue(k).real;
            if (eigenvalue < -slack) {
                throw new IllegalArgumentException(
                        "the covariance has the eigenvalue " + eigenvalue + "; none may be negative");
            }
            DMatrixRMaj column = Objects.requireNonNull(eigen.getEigenVector(k));
            CommonOps_DDRM.scale(Math.sqrt(Math.max(0, eigenvalue)), column);
            CommonOps_DDRM.insert(column, factor, 0, k);
        }
        return factor;
    }

    /** Returns L·Lᵀ. */
    static DMatrixRMaj product(DMatrixRMaj factor) {
        return CommonOps_DDRM.multTransB(factor, factor, null);
    }

    /** Returns the factor of the same covariance that is nearest to the target: L·U·Vᵀ, where Lᵀ·target = U·S·Vᵀ. */
    static DMatrixRMaj align(DMatrixRMaj factor, DMatrixRMaj target) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(factor.numRows, factor.numCols, true, true, false);
        decompose(svd, CommonOps_DDRM.multTransA(factor, target, null));
        DMatrixRMaj rotation = CommonOps_DDRM.mult(svd.getU(null, false), svd.getV(null, true), null);
        return CommonOps_DDRM.mult(factor, rotation, null);
    }

    /** Returns the largest difference between two entries at the same place. */
    static double gap(DMatrixRMaj first, DMatrixRMaj second) {
        return CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.subtract(first, second, null));
    }

    private static void decompose(DecompositionInterface<DMatrixRMaj> decomposition, DMatrixRMaj matrix) {
        if (!decomposition.decompose(matrix)) {
            throw new ArithmeticException(
                    "the decomposition of a matrix of size " + matrix.numRows + " did not converge");
        }
    }
}
