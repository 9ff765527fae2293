package io.github.w2bgp.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.w2bgp.json.Json;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A response, ready to send. Immutable. */
public final class Answer {
    private static final Map<String, String> GUARDS = Map.of(
            "X-Content-Type-Options", "nosniff",
            "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    private Answer(int status, Map<String, String> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static Answer of(String type, byte[] body) {
        return new Answer(200, GUARDS, body).with("Content-Type", type);
    }

    public static Answer text(String type, String body) {
        return of(type + "; charset=utf-8", body.getBytes(UTF_8));
    }

    public static Answer json(Object value) {
        return of("application/json", (Json.write(value) + "\n").getBytes(UTF_8));
    }

    static Answer error(Fault fault, String cause) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("error", cause);
        error.put("code", fault.code());
        Answer answer = json(error).withStatus(fault.status());
        return switch (fault) {
            case UNAUTHORIZED -> answer.with("WWW-Authenticate", "Bearer realm=\"w2bgp\"");
            case BUSY, UNAVAILABLE -> answer.with("Retry-After", "1");
            default -> answer;
        };
    }

    public Answer withStatus(int other) {
        return new Answer(other, headers, body);
    }

    public Answer with(String header, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Answer(status, more, body);
    }

    /** Returns this as a file to save, whose name is encoded as in RFC 8187. */
    public Answer asAttachment(String fileName) {
        return with("Content-Disposition", "attachment; filename*=UTF-8''" + encoded(fileName));
    }

    /** Returns text as one segment of a URL, or as a header's parameter. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    void send(Response response, Callback callback) {
        response.setStatus(status);
        headers.forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(body), callback);
    }
}
