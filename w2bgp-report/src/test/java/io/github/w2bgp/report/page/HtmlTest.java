package io.github.w2bgp.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTest {
    @Property(seed = "1", tries = 200)
    void textCannotEndAnElementOrAnAttribute(@ForAll @Chars({'<', '>', '"', '\'', '&', '{', '}', 'a'}) String text) {
        String markup = Html.of("[{}]", List.of(text)).toString();

        assertThat(markup).matches("\\[([a{}]|&(lt|gt|quot|amp|#39);)*+]");
        assertThat(markup.replaceAll("&[^;]+;", "?")).hasSize(text.length() + 2);
    }

    @ParameterizedTest
    @CsvSource({"3.14159265, 1, 3.14", "1000000001.234, 0.1, 1000000001.23", "1.23456e-40, 1, 1.23e-40", "0, 0, 0"})
    void numbersKeepTheDigitsThatTellThemApart(double value, double difference, String expected) {
        assertThat(Digits.resolving(value, difference, 3)).isEqualTo(expected);
    }
}
