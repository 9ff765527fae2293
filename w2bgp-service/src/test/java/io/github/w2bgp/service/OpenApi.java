package io.github.w2bgp.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.json.JsonReader;
import io.github.w2bgp.service.routes.Routes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI document, to which the tests hold every exchange that they make. */
final class OpenApi {
    static final Map<String, Object> DOCUMENT = read();

    private static final Map<Object, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private OpenApi() {}

    static void check(String method, String target, byte[] body, Reply reply) {
        if (reply.status() >= 400) {
            validate(at(DOCUMENT, "components", "schemas", "Error"), reply.body());
            return;
        }
        String template = at(DOCUMENT, "paths").keySet().stream()
                .filter(path -> target.matches(path.replaceAll("\\{\\w+}", "[^/?]+") + "(\\?.*)?"))
                .findFirst()
                .orElseThrow();
        Map<String, Object> operation = at(DOCUMENT, "paths", template, method.toLowerCase(Locale.ROOT));
        Map<String, Object> content = at(operation, "responses", String.valueOf(reply.status()), "content");
        assertThat(content)
                .as("%s %s answers %d", method, template, reply.status())
                .hasSize(1);
        assertThat(reply.headers().get("Content-Type"))
                .startsWith(content.keySet().iterator().next().replace("*", ""));
        if (content.containsKey("application/json")) {
            validate(at(content, "application/json", "schema"), reply.body());
        }
        Map<String, Object> request = at(operation, "requestBody", "content", "application/json", "schema");
        // JSON proper has no NaN, and the schema shows one of the two forms of a study's body.
        String text = new String(body, UTF_8);
        if (!request.isEmpty() && !text.isEmpty() && !text.contains("NaN") && !text.contains("\"objective\"")) {
            validate(request, text);
        }
    }

    private static void validate(Map<String, Object> schema, String json) {
        Schema compiled = SCHEMAS.computeIfAbsent(schema, unused -> {
            Map<String, Object> whole = new HashMap<>(schema);
            whole.put("$defs", at(DOCUMENT, "components", "schemas"));
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(Json.write(whole).replace("#/components/schemas/", "#/$defs/"), InputFormat.JSON);
        });
        assertThat(compiled.validate(json, InputFormat.JSON)).as(json).isEmpty();
    }

    /** Returns the object that some names lead to, which is empty if there is none. */
    @SuppressWarnings("unchecked")
    static Map<String, Object> at(Object root, String... names) {
        Map<String, Object> object = (Map<String, Object>) root;
        for (String name : names) {
            object = (Map<String, Object>) object.getOrDefault(name, Map.of());
        }
        return object;
    }

    private static Map<String, Object> read() {
        try (InputStream in = Routes.class.getResourceAsStream("openapi.json")) {
            return JsonReader.of("openapi.json").readObject(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
