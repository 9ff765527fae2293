package io.github.w2bgp.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A service on a new folder that has one study. In the bodies of requests, ' stands for ". */
abstract class ServedFolder {
    static final String STUDY = "/api/studies/study";
    static final String YAML = "objective: {goal: minimize}\nparameters:\n  x: {low: 0, high: 1}\n";
    static final String JSON = "{'objective': {'goal': 'minimize'}, 'parameters': {'x': {'low': 0, 'high': 1}}}";

    @TempDir
    Path outside;

    Path folder;
    Service service;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(outside.resolve("served"));
        write("study.yaml", YAML);
        service = Service.builder(folder).start();
    }

    @AfterEach
    void stop() {
        service.close();
    }

    void restart(UnaryOperator<ServiceBuilder> settings) {
        service.close();
        service = settings.apply(Service.builder(folder)).start();
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Reply get(String target, String... headers) {
        return send("GET", target, new byte[0], headers);
    }

    Reply post(String target, String json, String... headers) {
        return send("POST", target, json.replace('\'', '"').getBytes(UTF_8), headers);
    }

    Reply put(String target, String json, String... headers) {
        return send("PUT", target, json.replace('\'', '"').getBytes(UTF_8), headers);
    }

    Reply create(String name, String study, String... headers) {
        return post("/api/studies", "{'name': '" + name + "', 'study': " + study + "}", headers);
    }

    /** Returns {@link #JSON} with more members. */
    static String with(String members) {
        return "{" + members + ", " + JSON.substring(1);
    }

    Reply send(String method, String target, byte[] body, String... headers) {
        try {
            Reply reply = Reply.to(
                    new Socket(InetAddress.getLoopbackAddress(), service.uri().getPort()),
                    method,
                    target,
                    body,
                    headers);
            OpenApi.check(method, target, body, reply);
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
