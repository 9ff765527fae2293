package io.github.w2bgp.acquisitions.bures;

import io.github.w2bgp.api.model.Gaussian;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** The normal distribution N(μ, K) of an objective's values at several points. Immutable. */
public final class JointGaussian {
    private final double[] mean;
    private final DMatrixRMaj factor;

    /** Takes the covariance as any square L with K = L·Lᵀ. Neither argument is copied. */
    JointGaussian(double[] mean, DMatrixRMaj factor) {
        this.mean = mean;
        this.factor = factor;
    }

    /**
     * Returns the distribution with a copy of the given moments, at a cost of O(n³).
     *
     * @param mean n finite numbers, at least one
     * @param covariance n by n, symmetric and positive semidefinite up to rounding; it may be singular
     * @throws IllegalArgumentException if they are not
     */
    public static JointGaussian of(double[] mean, double[][] covariance) {
        int size = mean.length;
        if (size == 0 || covariance.length != size || Arrays.stream(covariance).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException(
                    "there are " + size + " means; give at least one, and a covariance with as many rows and columns");
        }
        if (!Stream.concat(Stream.of(mean), Arrays.stream(covariance))
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a mean or a covariance is NaN or infinite; all must be finite");
        }
        return new JointGaussian(mean.clone(), Factors.of(new DMatrixRMaj(covariance)));
    }

    /** Returns the number of points, n. */
    public int size() {
        return mean.length;
    }

    /** Returns a copy of μ. */
    public double[] mean() {
        return mean.clone();
    }

    /** Returns a copy of K. */
    public double[][] covariance() {
        return Factors.product(factor).get2DData();
    }

    /** Returns the distribution at one point. */
    public Gaussian marginal(int index) {
        double variance = 0;
        for (int k = 0; k < size(); k++) {
            variance += factor.get(index, k) * factor.get(index, k);
        }
        return new Gaussian(mean[index], Math.sqrt(variance));
    }

    DMatrixRMaj factor() {
        return factor;
    }
}
