package io.github.w2bgp.federation.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.federation.Log;
import io.github.w2bgp.federation.Wire;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatorTest {
    private static final Tokens TOKENS = Tokens.of(Map.of("a", "secret-a", "b", "secret-b", "c", "secret-c"));
    private static final String ASK_B = "{\"peers\": [\"b\"], \"points\": [[0.5]], \"timeout\": 60}";

    private final Log log = new Log();
    private final Coordinator coordinator = Coordinator.builder(TOKENS).start();

    @AfterEach
    void stop() {
        coordinator.close();
        log.close();
        assertThat(log.text()).doesNotContainIgnoringCase("secret-");
    }

    private Wire joined(String name) {
        Wire wire = new Wire(coordinator.uri(), "secret-" + name);
        assertThat(wire.post("/v1/join", Wire.JOIN).statusCode()).isEqualTo(200);
        return wire;
    }

    private static String pollForId(Wire wire) {
        return wire.post("/v1/poll", "{}").body().replaceFirst(".*\"id\":\"([^\"]+)\".*", "$1");
    }

    private static String reply(String id, String rest) {
        return "{\"id\": \"" + id + "\", \"status\": \"ok\", " + rest + "}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"secret-x", "secret-", "SECRET-A", "secret-aa"})
    void aWrongTokenIsRefusedEvenAfterARightOne(String token) {
        joined("a");
        HttpResponse<String> response = new Wire(coordinator.uri(), token).post("/v1/join", Wire.JOIN);
        assertThat(response.statusCode()).isEqualTo(401);
        assertThat(log.text()).contains("refused 127.0.0.1: the token is missing or unknown");
    }

    @Test
    void anotherVersionIsRefusedByName() {
        HttpResponse<String> response = joined("a").post("/v2/join", Wire.JOIN);
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("version 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0.5, 0.5]] | 1  | must have 1 coordinates
            [[1.5]]      | 1  | each from 0 to 1
            [[NaN]]      | 1  | each from 0 to 1
            []           | 1  | is empty
            [[0.5]]      | 61 | up to 60 seconds
            MANY         | 1  | has 4097 items; allowed: 4096
            """)
    void aQuestionBeyondTheLimitsIsRefused(String points, int timeout, String message) {
        String rows = points.replace("MANY", Collections.nCopies(4097, "[0]").toString());
        HttpResponse<String> response =
                joined("a").post("/v1/ask", "{\"peers\": [], \"points\": " + rows + ", \"timeout\": " + timeout + "}");
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(message);
    }

    @Test
    void aBodyThatIsTooLargeIsRefusedUnread() throws IOException {
        try (Socket socket =
                new Socket(coordinator.uri().getHost(), coordinator.uri().getPort())) {
            String head = """
                    POST /v1/ask HTTP/1.1\r
                    Host: localhost\r
                    Authorization: Bearer secret-a\r
                    Content-Length: 16777217\r
                    \r
                    """;
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void oneAgentsRateDoesNotLimitAnother() {
        QuestionRouter router = new QuestionRouter(Set.of("a", "b"));
        assertThatThrownBy(() -> IntStream.range(0, 100_000).forEach(request -> router.admit("a")))
                .hasMessageContaining("200 requests a second");
        assertThat(router.admit("b").name()).isEqualTo("b");
    }

    @Test
    void aFifthOpenAskIsRefusedAndLeavingEndsTheRest() {
        Wire a = joined("a");
        Wire b = joined("b");
        List<CompletableFuture<HttpResponse<String>>> open = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            open.add(a.begin("/v1/ask", ASK_B));
            pollForId(b);
        }
        assertThat(a.post("/v1/ask", ASK_B).statusCode()).isEqualTo(429);
        b.post("/v1/leave", "{}");
        assertThat(open).allSatisfy(ask -> assertThat(ask.join().body()).contains("\"absent\""));
        assertThat(a.post("/v1/ask", ASK_B).statusCode()).isEqualTo(200);
    }

    @Test
    void onlyTheAddresseeAnswersAndOnlyTheProtocolsFieldsPass() {
        Wire b = joined("b");
        var ask = joined("a").begin("/v1/ask", ASK_B);
        String id = pollForId(b);
        joined("c").post("/v1/answer", reply(id, "\"mean\": [666], \"deviation\": [0]"));
        b.post("/v1/answer", reply(id, "\"mean\": [1], \"deviation\": [2], \"best\": 3"));
        assertThat(ask.join().body())
                .isEqualTo("{\"answers\":[{\"agent\":\"b\",\"deviation\":[2.0],\"mean\":[1.0],\"status\":\"ok\"}]}");
    }

    @Test
    void listensOnLoopbackAndRefusesMoreWithoutTls() {
        assertThat(coordinator.uri().getHost()).isEqualTo("127.0.0.1");
        assertThatThrownBy(Coordinator.builder(TOKENS).listen("0.0.0.0", 0)::start)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("without TLS");
    }

    @Test
    void aPortInUseIsNamed() {
        int port = coordinator.uri().getPort();
        assertThatThrownBy(Coordinator.builder(TOKENS).listen("127.0.0.1", port)::start)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("cannot listen on 127.0.0.1:" + port);
    }
}
