package io.github.w2bgp.federation.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
    @TempDir
    Path folder;

    private Tokens read(String text, Charset charset) throws IOException {
        return Tokens.read(Files.writeString(folder.resolve("tokens"), text, charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsPeopleSaveItReadsLikeACleanOne(String charset) throws IOException {
        Tokens tokens = read(
                "\uFEFFzürich\tse#cret \r\n\r\n# the south\r\n  b\u00A0other # since May", Charset.forName(charset));
        assertThat(tokens.names()).containsExactly("b", "zürich");
        assertThat(tokens.owner("se#cret")).contains("zürich");
        assertThat(tokens.owner("other")).contains("b");
        assertThat(tokens.owner("othe")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a hush;hush2       | line 2: expected two words
            a hush more        | line 1: expected two words
            a hush;a hush2     | line 2: the name is taken
            a hush;b hush      | line 2: the token is taken
            a hushé            | line 1: a token must have
            ;# nobody          | there are 0 agents
            """)
    void anErrorNamesTheLineAndNeverTheToken(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n'), StandardCharsets.UTF_8))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("hush");
    }

    @Test
    void aLegacyCodePageOrAMissingFileIsExplained() {
        assertThatThrownBy(() -> read("zürich secret", StandardCharsets.ISO_8859_1))
                .hasMessageContaining("save it as UTF-8");
        assertThatThrownBy(() -> Tokens.read(folder.resolve("none"))).hasMessageContaining("no such file");
    }

    @Test
    void anyFileGivesTokensOrAClearError() throws IOException {
        Random random = new Random(1);
        byte[] alphabet = {'a', 'b', ' ', '\n', '\r', '#', '\t', 0, -1, -2, -61, -87};
        for (int attempt = 0; attempt < 500; attempt++) {
            byte[] bytes = new byte[random.nextInt(12)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = alphabet[random.nextInt(attempt % 2 == 0 ? 4 : alphabet.length)];
            }
            Path file = Files.write(folder.resolve("fuzz"), bytes);
            try {
                assertThat(Tokens.read(file).names()).isNotEmpty();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }
}
