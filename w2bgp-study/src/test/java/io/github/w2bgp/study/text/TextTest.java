package io.github.w2bgp.study.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @Property(tries = 300, seed = "1")
    void readsNumbersAsTheJdkWritesThemInEachCountry(
            @ForAll @IntRange(min = -999_999_999, max = 999_999_999) int thousandths) {
        Map<String, NumberStyle> styles = Map.of(
                "en-US",
                NumberStyle.POINT,
                "de-CH",
                NumberStyle.POINT,
                "de-DE",
                NumberStyle.COMMA,
                "fr-FR",
                NumberStyle.COMMA,
                "sv-SE",
                NumberStyle.COMMA);
        double value = thousandths / 1000.0;
        styles.forEach((country, style) -> assertThat(style.read(
                        NumberFormat.getInstance(Locale.forLanguageTag(country)).format(value)))
                .hasValue(value));
    }

    @Property(tries = 2000, seed = "1")
    void theStyleMattersOnlyForAmbiguousNumbers(
            @ForAll @StringLength(max = 9) @Chars({'0', '1', '2', '5', '.', ',', '-', 'e', ' ', '\''}) String text) {
        long readings = Arrays.stream(NumberStyle.values())
                .map(style -> style.read(text))
                .distinct()
                .count();
        assertThat(readings > 1).isEqualTo(NumberStyle.isAmbiguous(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "1.2.3", "12,34.5", "1 2", "45%", "0x10", "1d", "1e999", "", "-"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(NumberStyle.POINT.read(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"90, PT90S", "500ms, PT0.5S", "10m, PT10M", "1h30m, PT90M", "1.5 hours, PT90M", "2D, PT48H"})
    void readsTimes(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @Property(tries = 200, seed = "1")
    void timesReadBack(@ForAll @LongRange(min = 1, max = 1_000_000_000) long millis) {
        assertThat(Durations.parse(Durations.format(Duration.ofMillis(millis)))).hasMillis(millis);
    }

    @Property(tries = 1000, seed = "1")
    void anyTextIsAPositiveTimeOrIsRefused(
            @ForAll @StringLength(max = 25) @Chars({'0', '9', '.', '-', 'm', 's', 'd', ' '}) String text) {
        try {
            assertThat(Durations.parse(text)).isPositive();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("is not a time");
        }
    }

    @Property(tries = 1000, seed = "1")
    void guardedNamesComeBackAsThemselves(
            @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 5)
                    Set<@StringLength(min = 1, max = 3) @Chars({'=', '\'', '-', '1', 'a', 'A', ' '}) String> names) {
        for (String name : names) {
            assertThat(Cells.guard(name).strip()).doesNotStartWith("=");
            assertThat(Cells.match(Cells.guard(name), List.copyOf(names))).contains(name);
        }
    }
}
