package io.github.w2bgp.tasks.related;

import static io.github.w2bgp.tasks.Fakes.line;
import static io.github.w2bgp.tasks.Fakes.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.w2bgp.api.model.Surrogate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankAgreementTest {
    private static final Surrogate RISING = model(x -> x[0], 1);

    /** With 9 of 10 pairs in order, z = 8/√(50/3) = 1.96, whose normal probability is 0.975. */
    @ParameterizedTest
    @CsvSource({"1, 0.975", "-1, 0.025"})
    void followsKendallsTest(int sign, double probability) {
        double evidence = RankAgreement.evidence(
                RISING,
                line(DoubleStream.of(1, 3, 2, 4, 5).map(value -> sign * value).toArray()));

        assertThat(Math.exp(evidence)).isCloseTo(probability, within(0.01));
    }

    @Test
    void oneResultOrTiesSayNothing() {
        assertThat(RankAgreement.evidence(RISING, line(4))).isEqualTo(Math.log(0.5));
        assertThat(RankAgreement.evidence(RISING, line(4, 4, 4))).isEqualTo(Math.log(0.5));
    }
}
