package io.github.w2bgp.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.json.JsonReader;
import java.io.IOException;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An HTTP response. The request is written by hand, since Java's clients tidy paths and forbid some headers. */
public record Reply(int status, Map<String, String> headers, String body) {
    /** Sends a request, whose headers are given as names and values by turns. */
    public static Reply to(Socket socket, String method, String target, byte[] body, String... headers)
            throws IOException {
        try (socket) {
            Map<String, String> all = new LinkedHashMap<>();
            all.put("Host", "127.0.0.1:" + socket.getPort());
            all.put("Content-Length", String.valueOf(body.length));
            for (int i = 0; i < headers.length; i += 2) {
                all.put(headers[i], headers[i + 1]);
            }
            StringBuilder head = new StringBuilder(method + " " + target + " HTTP/1.0\r\n");
            all.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
            socket.setTcpNoDelay(true);
            socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(body);
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            Map<String, String> received = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            parts[0].lines().skip(1).map(line -> line.split(": ", 2)).forEach(pair -> received.put(pair[0], pair[1]));
            return new Reply(Integer.parseInt(parts[0].split(" ", 3)[1]), received, parts[1]);
        }
    }

    public Reply ok() {
        assertThat(status).as(body).isBetween(200, 201);
        return this;
    }

    /** Checks that this is an error, and returns its cause. */
    public String refused(int expectedStatus, String code) {
        assertThat(status).as(body).isEqualTo(expectedStatus);
        assertThat(at("code")).isEqualTo(code);
        return (String) at("error");
    }

    /** Returns the value that some names and indices lead to. */
    public Object at(Object... steps) {
        Object value = JsonReader.of("the answer").read(body);
        for (Object step : steps) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    @SuppressWarnings("unchecked")
    public List<Map<String, Object>> list(Object... steps) {
        return (List<Map<String, Object>>) at(steps);
    }

    @SuppressWarnings("unchecked")
    public Map<String, Object> object(Object... steps) {
        return (Map<String, Object>) at(steps);
    }
}
