package io.github.w2bgp.federation;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;

/** A client that sends whatever text it is given, and shares no code with the agent. */
public record Wire(URI coordinator, String token) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The join of a study that minimizes over x from 0 to 1. */
    public static final String JOIN = """
            {"answering": true, "goal": "minimize", "constraints": [],
             "parameters": [{"name": "x", "low": 0, "high": 1, "log": false}]}""";

    public CompletableFuture<HttpResponse<String>> begin(String path, String body) {
        return CLIENT.sendAsync(
                HttpRequest.newBuilder(coordinator.resolve(path))
                        .header("Authorization", "Bearer " + token)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public HttpResponse<String> post(String path, String body) {
        return begin(path, body).join();
    }
}
