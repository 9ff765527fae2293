package io.github.w2bgp.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParameterTest {
    static Stream<NumericParameter> numeric() {
        return Stream.of(
                new RealParameter("plain", -5, 10, false),
                new RealParameter("tiny", 1e-300, 3e-300, false),
                new RealParameter("huge", -1e300, 7e299, false),
                new RealParameter("offset", 1e9, 1e9 + 0.5, false),
                new RealParameter("log", 1e-5, 0.1, true),
                new RealParameter("wide log", 1e-200, 1e200, true),
                new RealParameter("narrow log", 1000, 1001, true),
                new SteppedParameter("dose", 0, 1, 0.05, false),
                new SteppedParameter("signed", -0.3, 0.3, 0.1, false),
                new SteppedParameter("tiny steps", 1e-30, 9e-30, 2e-30, false),
                new SteppedParameter("huge steps", 1e21, 9e21, 1e21, false),
                new SteppedParameter("offset steps", 1e9 + 0.1, 1e9 + 0.3, 0.1, false),
                new SteppedParameter("many", 0, 1e12, 1, false),
                new SteppedParameter("log integer", 1, 1024, 1, true),
                new ListedParameter("listed", List.of(10.0, 1e-9, 2.0, 5e20)));
    }

    @ParameterizedTest
    @MethodSource("numeric")
    void theEndsOfTheCubeAreTheBounds(NumericParameter parameter) {
        assertThat(Stream.of(-0.5, 0.0, 1.0, 1.5).map(parameter::decode))
                .containsExactly(parameter.low(), parameter.low(), parameter.high(), parameter.high());
    }

    @ParameterizedTest
    @MethodSource("numeric")
    void aSuggestionStaysInsideSurvivesASpreadsheetAndCanBeToldBack(NumericParameter parameter) {
        new SplittableRandom(1).doubles(200).forEach(unit -> {
            double value = parameter.decode(unit);
            String text = Numbers.format(value);
            assertThat(value).isBetween(parameter.low(), parameter.high());
            assertThat(parameter.contains(Double.valueOf(text))).isTrue();
            assertThat(new BigDecimal(text).stripTrailingZeros().precision())
                    .as(text)
                    .isLessThanOrEqualTo(15);
            assertThat(parameter.encode(Double.valueOf(text))).isCloseTo(parameter.snap(unit), within(1e-4));
            assertThat(parameter.decode(parameter.encode(Double.valueOf(text)))).isEqualTo(value);
        });
    }

    @Test
    void stepsAreCountedInDecimal() {
        SteppedParameter dose = new SteppedParameter("dose", -0.1, 0.22, 0.05, false);
        assertThat(LongStream.range(0, dose.levels().orElseThrow())
                        .mapToObj(level -> Numbers.format(dose.value(level))))
                .containsExactly("-0.1", "-0.05", "0", "0.05", "0.1", "0.15", "0.2");
        assertThat(Stream.of(3 * 0.05, 0.16, 0.25, "0.15").map(dose::contains))
                .containsExactly(true, false, false, false);
    }

    @Test
    void everyLevelGetsAnEqualShareOfTheCube() {
        for (Parameter parameter : List.of(
                new SteppedParameter("n", 1, 4, 1, false),
                new ListedParameter("p", List.of(1.0, 10.0, 100.0, 1000.0)),
                new ChoiceParameter("c", List.of("w", "x", "y", "z")))) {
            Map<Object, Long> counts = IntStream.range(0, 100)
                    .boxed()
                    .collect(Collectors.groupingBy(i -> parameter.decode((i + 0.5) / 100), Collectors.counting()));
            assertThat(counts.values()).containsExactly(25L, 25L, 25L, 25L);
        }
    }

    @Test
    void theMiddleOfALogScaleIsTheGeometricMean() {
        assertThat(new RealParameter("rate", 1e-5, 0.1, true).decode(0.5)).isEqualTo(0.001);
    }

    @Test
    void aValueBeyondTheBoundsHasACoordinateBeyondTheCube() {
        assertThat(new RealParameter("x", 0, 10, false).encode(15)).isEqualTo(1.5);
        assertThat(new ListedParameter("p", List.of(1.0, 2.0)).encode(4)).isEqualTo(1.75);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake("values: [1]", () -> new RealParameter("x", 1, 1, false)),
                mistake("narrow the range", () -> new SteppedParameter("x", 1, 0x1p63, 1, false)),
                mistake("must be finite", () -> new RealParameter("x", 0, Double.NaN, false)),
                mistake("a log scale needs it above 0", () -> new RealParameter("x", 0, 1, true)),
                mistake("at most high - low", () -> new SteppedParameter("x", 0, 1, 2, false)),
                mistake("step is 0", () -> new SteppedParameter("x", 0, 1, 0, false)),
                mistake("cannot be told apart", () -> new SteppedParameter("x", 1e17, 1e17 + 64, 1, false)),
                mistake("listed twice", () -> new ListedParameter("x", List.of(0.0, -0.0))),
                mistake("the list is empty", () -> new ChoiceParameter("x", List.of())),
                mistake("allowed: a, b", () -> new ChoiceParameter("x", List.of("a", "b")).encode("c")),
                mistake("must be a finite number", () -> new RealParameter("x", 0, 1, false).encode("warm")),
                mistake(
                        "declared twice",
                        () -> SearchSpace.builder().real("x", 0, 1).integer("x", 0, 1)),
                mistake("not an int", () -> Point.of(Map.of("x", 1.5)).integer("x")));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeNamesTheParameterAndWhatIsAllowed(String message, Supplier<?> mistake) {
        assertThatThrownBy(mistake::get)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'x'", message);
    }

    private static Arguments mistake(String message, Supplier<?> mistake) {
        return Arguments.of(message, mistake);
    }
}
