package io.github.w2bgp.api.model;

/**
 * The service that fits Gaussian processes. Thread-safe.
 *
 * <p>The result depends on the arguments alone. Work is remembered, so a task can simply fit again at every call: data
 * that only gained an observation at its end costs O(n²).
 */
@FunctionalInterface
public interface Fitter {
    /** Fits a process to at least one observation. */
    GaussianProcess fit(Kernel kernel, Dataset data, FitOptions options);

    /** Returns whether {@link Dataset#standardErrors()} are heeded. By default not, and a study with some is refused. */
    default boolean handlesStandardErrors() {
        return false;
    }

    /** Returns whether {@link FitOptions#fullMetric()} is heeded; if not, a member that needs it is refused. */
    default boolean handlesFullMetric() {
        return false;
    }
}
