package io.github.w2bgp.tasks.score;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegratedVarianceReductionTest {
    @Test
    void passesOverATwinOfWhatItHasTaken() {
        double[][] covariance = {{1, 0.99, 0}, {0.99, 1, 0}, {0, 0, 0.3}};

        assertThat(new IntegratedVarianceReduction(covariance, new double[] {1, 1, 1}, 0.01).design(0, 9))
                .containsExactly(0, 2, 1);
    }

    /** The third teaches 0.36 about each of the last two, and each of those only about the third. */
    @ParameterizedTest
    @CsvSource({"1, 2", "1.7, 2", "1.75, 1"})
    void countsWhatACandidateTeachesAboutOthers(double weightOfTheLoner, int second) {
        double[][] covariance = {
            {1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0.6, 0.6}, {0, 0, 0.6, 1, 0}, {0, 0, 0.6, 0, 1}
        };

        assertThat(new IntegratedVarianceReduction(covariance, new double[] {1, weightOfTheLoner, 1, 1, 1}, 1e-9)
                        .design(0, 2))
                .containsExactly(0, second);
    }
}
