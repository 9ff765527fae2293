package io.github.w2bgp.api.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"0", "3", "-0.15", "1000000", "0.000001", "1e-7", "2e23", "-1.5e300", "0.30000000000000004"})
    void printsAsAPersonWould(String text) {
        assertThat(Numbers.format(Double.parseDouble(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"' 1.5 ', 1.5", "+2, 2", ".5, 0.5", "5., 5", "1E-3, 0.001"})
    void readsDecimalAndScientificNotation(String text, double value) {
        assertThat(Numbers.parse(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1e", "1d", "0x10", "1,5", "1 2", "NaN", "Infinity", "1e999"})
    void readsNothingElse(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Property(seed = "1")
    void everyFiniteNumberReadsBackExactly(@ForAll long seed) {
        double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        assertThat(Numbers.parse(Numbers.format(value)))
                .isEqualTo(Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty());
    }
}
