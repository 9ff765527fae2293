package io.github.w2bgp.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.testkit.KernelContract;
import org.junit.jupiter.api.Test;

class KernelsTest extends KernelContract {
    /** The expected values are products of the textbook factors, worked out with Python's math module. */
    @Test
    void thePapersKernelsAreProductsOverTheParameters() {
        double[] distances = {0.5, 2};

        assertThat(new Exponential().correlation(distances)).isCloseTo(0.082084998623899, within(1e-14));
        assertThat(new Matern32().correlation(distances)).isCloseTo(0.109673411636753, within(1e-14));
        assertThat(new Matern52().correlation(distances)).isCloseTo(0.114900671676631, within(1e-14));
        assertThat(new SquaredExponential().correlation(distances)).isCloseTo(0.119432968266720, within(1e-14));
    }
}
