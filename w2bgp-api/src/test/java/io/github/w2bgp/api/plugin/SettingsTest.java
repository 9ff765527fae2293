package io.github.w2bgp.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Setting<Double> RATE = Setting.real("rate", "how fast", 0.5, 0, 1);
    private static final Setting<Integer> COUNT = Setting.integer("count", "how many", 3, 1, 10);
    private static final Setting<Boolean> EAGER = Setting.flag("eager", "whether at once", false);
    private static final Setting<String> SHAPE = Setting.choice("shape", "which form", List.of("round", "flat"));
    private static final Plugin PLUGIN = new Sample("sample", "has one of each", List.of(RATE, COUNT, EAGER, SHAPE));

    private record Sample(String name, String description, List<Setting<?>> settings) implements Plugin {}

    @Test
    void defaultsFillTheGaps() {
        assertThat(Settings.of(PLUGIN, Map.of("count", 7)).asMap())
                .isEqualTo(Map.of("rate", 0.5, "count", 7, "eager", false, "shape", "round"));
    }

    @Test
    void textReadsLikeTypedValues() {
        Settings settings =
                Settings.of(PLUGIN, Map.of("rate", " 1e-2 ", "count", "4.0", "eager", "True", "shape", "flat"));

        assertThat(settings.get(RATE)).isEqualTo(0.01);
        assertThat(settings.get(COUNT)).isEqualTo(4);
        assertThat(settings.get(EAGER)).isTrue();
        assertThat(settings.get(SHAPE)).isEqualTo("flat");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate  | 1.5  | a number from 0 to 1",
                "rate  | NaN  | a number from 0 to 1",
                "count | 2.5  | a whole number from 1 to 10",
                "eager | 1    | true or false",
                "shape | oval | one of round, flat"
            })
    void aBadValueGivesPluginNameValueAndRange(String name, String value, String allowed) {
        assertThatThrownBy(() -> Settings.of(PLUGIN, Map.of(name, value)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("plugin 'sample': setting '" + name + "' is " + value + "; allowed: " + allowed);
    }

    @Test
    void anEmptyOrEndlessValueIsShownSensibly() {
        assertThatThrownBy(() -> Settings.of(PLUGIN, Map.of("rate", " "))).hasMessageContaining("'rate' is empty;");
        assertThatThrownBy(() -> Settings.of(PLUGIN, Map.of("rate", "9".repeat(1_000_000))))
                .message()
                .hasSizeLessThan(200);
    }

    @Test
    void anUnknownSettingListsTheKnownOnes() {
        assertThatThrownBy(() -> Settings.of(PLUGIN, Map.of("speed", 1)))
                .hasMessage("plugin 'sample' has no setting 'speed'; its settings are: rate, count, eager, shape");
    }

    @Test
    void aDeclarationMustAllowItsDefault() {
        assertThatThrownBy(() -> Setting.real("rate", "how fast", 2, 0, 1))
                .hasMessageContaining("default of setting 'rate'");
        assertThatThrownBy(() -> Setting.choice("shape", "which form", List.of()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("'shape'");
    }

    @Property(seed = "1", tries = 3000)
    void anyValueIsAcceptedWithinItsRangeOrClearlyRefused(
            @ForAll("names") String name, @ForAll("values") Object value) {
        Settings settings;
        try {
            settings = Settings.of(PLUGIN, Map.of(name, value));
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContainingAll("plugin 'sample'", "setting '" + name + "'");
            return;
        }
        assertThat(settings.get(RATE)).isBetween(0.0, 1.0);
        assertThat(settings.get(COUNT)).isBetween(1, 10);
        assertThat(settings.get(SHAPE)).isIn("round", "flat");
        assertThat(Settings.of(PLUGIN, settings.asMap()).asMap()).isEqualTo(settings.asMap());
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("rate", "count", "eager", "shape", "", "Rate");
    }

    @Provide
    Arbitrary<Object> values() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(20),
                Arbitraries.strings().withChars("0123456789.eE+-,_ xfd").ofMaxLength(8),
                Arbitraries.doubles().between(-2, 12).withSpecialValue(Double.NaN),
                Arbitraries.longs(),
                Arbitraries.of(true, "flat", "1e99999999999", Double.POSITIVE_INFINITY, List.of(1), Map.of("a", 1)));
    }
}
