package io.github.w2bgp.cli.federation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FederationUsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinator                                          | --tokens
            coordinator --tokens TOKENS --listen localhost       | write HOST:PORT
            coordinator --tokens TOKENS --listen 127.0.0.1:99999 | allowed: 0 to 65535
            coordinator --tokens TOKENS --listen 0.0.0.0:0       | give --keystore, or insist with --allow-plain-http
            coordinator --tokens TOKENS.missing                  | no such file
            agent study.yaml                                     | --coordinator URL
            """)
    void badUsageIsExplained(String line, String message, @TempDir Path folder) throws IOException {
        Path tokens = Files.writeString(folder.resolve("tokens"), "north hush\n");
        String[] arguments = Stream.of(line.split(" "))
                .map(word -> word.replace("TOKENS", tokens.toString()))
                .toArray(String[]::new);
        StringWriter err = new StringWriter();
        assertThat(Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }
}
