package io.github.w2bgp.federation.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatorUrlTest {
    @ParameterizedTest
    @ValueSource(strings = {"http://localhost:1", "http://127.0.0.1:1", "http://[::1]:1", "https://lab.example/w2bgp"})
    void allowsTlsOrLoopback(String url) {
        assertThat(CoordinatorUrl.checked(URI.create(url + "/"), false)).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://lab.example", "http://127.0.0.1.lab.example"})
    void sendsATokenInClearOnlyIfTold(String url) {
        assertThatThrownBy(() -> CoordinatorUrl.checked(URI.create(url), false)).hasMessageContaining("without TLS");
        assertThat(CoordinatorUrl.checked(URI.create(url), true)).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost:8750", "ftp://localhost", "https://a:hush@localhost", "https://localhost?t=hush"})
    void refusesWhatIsNoCoordinatorsUrl(String url) {
        assertThatThrownBy(() -> CoordinatorUrl.checked(URI.create(url), true))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageNotContaining("hush");
    }
}
