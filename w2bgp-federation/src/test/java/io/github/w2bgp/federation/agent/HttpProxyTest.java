package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.federation.Log;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which proxy is chosen. Nothing is dialled or looked up. */
class HttpProxyTest {
    private static Optional<HttpProxy> proxy(String url, String variables) {
        Map<String, String> environment = Stream.of(variables.split(";", -1))
                .map(variable -> variable.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return HttpProxy.toReach(URI.create(url), environment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://hub.test    | https_proxy=http://p:3128/           | p:3128
            https://hub.test    | HTTPS_PROXY=my_proxy:8080            | my_proxy:8080
            https://hub.test    | HTTPS_PROXY=a:1;https_proxy=b:2      | b:2
            https://hub.test    | https_proxy=;ALL_PROXY=http://[::1]  | [::1]:80
            https://hub.test    | http_proxy=p:1                       | none
            http://hub.test     | http_proxy=p:1;https_proxy=q:2       | p:1
            http://127.0.0.1:1  | http_proxy=127.0.0.1:2               | none
            https://localhost:1 | https_proxy=p:2                      | none
            https://localhost:1 | https_proxy=127.0.0.1:2              | 127.0.0.1:2
            """)
    void theVariableOfTheSchemeDecides(String url, String variables, String expected) {
        assertThat(proxy(url, variables).map(HttpProxy::toString).orElse("none"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://hub.lab.test      | *                     | true
            https://hub.lab.test      | other, LAB.test       | true
            https://hub.lab.test      | .lab.test             | true
            https://hub.lab.test.     | *.lab.test            | true
            https://hub.lab.test      | ab.test,,hub          | false
            https://hub.lab.test      | lab.test:443          | true
            https://hub.lab.test:8751 | lab.test:443          | false
            https://192.0.2.130       | 192.0.2.128/25        | true
            https://192.0.2.127       | 192.0.2.128/25        | false
            https://192.0.2.1         | 2.1,::/0,a:b:c        | false
            https://192.0.2.1         | lab.test 192.0.2.1    | true
            https://[2001:db8::1]     | 2001:db8::/32         | true
            https://[2001:db8::1]:9   | [2001:db8:0::1]:9     | true
            """)
    void noProxyExempts(String url, String list, boolean exempt) {
        assertThat(proxy(url, "https_proxy=p:1;NO_PROXY=" + list).isEmpty()).isEqualTo(exempt);
    }

    @Test
    void credentialsAreDecodedAndNeverShown() {
        HttpProxy proxy = proxy("https://hub.test", "https_proxy=http://Aladdin:open%20sesame@p:1")
                .orElseThrow();

        // The example of RFC 7617.
        assertThat(proxy.authorization()).contains("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
        assertThat(proxy).hasToString("p:1");
        assertThat(proxy("https://hub.test", "https_proxy=u:a+@%@p:1").flatMap(HttpProxy::authorization))
                .contains("Basic dTphK0Al");
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks5://u:hush@p:1080", "https://u:hush@p", "http://p:99999", "hush hush"})
    void aProxyThatCannotBeUsedIsReported(String value) {
        try (Log log = new Log()) {
            assertThat(proxy("https://hub.test", "all_proxy=" + value)).isEmpty();
            assertThat(log.text()).contains("all_proxy is not http://").doesNotContain("hush");
        }
    }
}
