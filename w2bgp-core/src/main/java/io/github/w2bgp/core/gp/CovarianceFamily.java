package io.github.w2bgp.core.gp;

/**
 * A kernel's matrix R among fixed points, as a function of the first entries of the hyperparameters θ. The pairs i > k
 * are packed row after row. Not thread-safe.
 */
interface CovarianceFamily {
    /** Returns the covariance at θ. */
    Covariance at(double[] theta);

    /** Writes R at θ. */
    void fill(double[] theta, double[] pairs, double[] diagonal);

    /** Writes −½·Σ Vᵢₖ·∂Rᵢₖ/∂θ, over all i and k, for a symmetric V at the θ that was last filled. */
    void differentiate(double[] theta, double[] pairs, double[] diagonal, double[] gradient);
}
