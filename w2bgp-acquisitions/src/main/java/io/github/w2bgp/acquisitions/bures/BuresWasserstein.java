package io.github.w2bgp.acquisitions.bures;

import io.github.w2bgp.api.ensemble.Wasserstein;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The 2-Wasserstein geometry of normal distributions with full covariances. {@link Wasserstein} is the case of one point.
 *
 * <p>Both methods work on factors L of K = L·Lᵀ, turned to face each other. That equals the usual formulas, but inverts
 * nothing and subtracts no traces, so it holds for the nearly singular covariances of Gaussian processes.
 */
public final class BuresWasserstein {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 10_000;

    private BuresWasserstein() {}

    /**
     * Returns W₂ = √(‖μ₁ − μ₂‖² + Tr(K₁ + K₂ − 2·(K₁^½ K₂ K₁^½)^½)), in the units of the means, at a cost of O(n³).
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public static double distance(JointGaussian first, JointGaussian second) {
        requireOneSize(List.of(first, second));
        DMatrixRMaj means =
                CommonOps_DDRM.subtract(new DMatrixRMaj(first.mean()), new DMatrixRMaj(second.mean()), null);
        DMatrixRMaj factors =
                CommonOps_DDRM.subtract(first.factor(), Factors.align(second.factor(), first.factor()), null);
        return Math.hypot(NormOps_DDRM.normF(means), NormOps_DDRM.normF(factors));
    }

    /**
     * Returns the Gaussian with the least Σ λₘ W₂² to the members: μ̄ = Σ λₘ μₘ, and K̄ is the fixed point of K̄ = Σ λₘ (K̄^½
     * Kₘ K̄^½)^½. The iteration stops when no entry of K̄ moves by 10⁻⁹ of the largest; each step costs O(M·n³).
     *
     * @param weights λ, one for each member: none negative, and summing to 1
     * @throws IllegalArgumentException if the sizes differ or the weights are not as required
     * @throws ArithmeticException if 10,000 steps do not settle it
     */
    public static JointGaussian barycenter(List<JointGaussian> members, double... weights) {
        Wasserstein.requireSimplex(weights, members.size());
        requireOneSize(members);
        double[] mean = average(members, weights, member -> new DMatrixRMaj(member.mean())).data;
        // The mean covariance spans every direction that a member does, and no step can raise the rank.
        DMatrixRMaj factor = Factors.of(average(members, weights, member -> Factors.product(member.factor())));
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            DMatrixRMaj last = factor;
            factor = average(members, weights, member -> Factors.align(member.factor(), last));
            DMatrixRMaj covariance = Factors.product(factor);
            if (Factors.gap(covariance, Factors.product(last))
                    <= TOLERANCE * CommonOps_DDRM.elementMaxAbs(covariance)) {
                return new JointGaussian(mean, factor);
            }
        }
        throw new ArithmeticException("the barycenter did not settle in " + MOST_ITERATIONS + " steps");
    }

    private static DMatrixRMaj average(
            List<JointGaussian> members, double[] weights, Function<JointGaussian, DMatrixRMaj> term) {
        return IntStream.range(0, weights.length)
                .filter(m -> weights[m] > 0)
                .mapToObj(m -> {
                    DMatrixRMaj own = term.apply(members.get(m));
                    CommonOps_DDRM.scale(weights[m], own);
                    return own;
                })
                .reduce((sum, next) -> CommonOps_DDRM.add(sum, next, null))
                .orElseThrow();
    }

    private static void requireOneSize(List<JointGaussian> members) {
        List<Integer> sizes = members.stream().map(JointGaussian::size).toList();
        if (Set.copyOf(sizes).size() > 1) {
            throw new IllegalArgumentException("the Gaussians have the sizes " + sizes + "; all must have the same");
        }
    }
}
