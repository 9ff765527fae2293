package io.github.w2bgp.api.problem;

import io.github.w2bgp.api.plugin.Plugin;

/** The SPI for an objective to benchmark on. */
public interface TestProblem extends Plugin {
    /**
     * Returns the problem in the given number of dimensions.
     *
     * @throws IllegalArgumentException if it is not defined there
     */
    Problem create(int dimension);

    /** Returns the number of dimensions to use when none is given; by default 2. */
    default int defaultDimension() {
        return 2;
    }
}
