package io.github.w2bgp.study.text;

import io.github.w2bgp.api.space.Numbers;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Plain values as JSON. It streams, because data binding would double the time that a command takes to start. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Writes maps, lists, numbers, booleans and text on one line. An empty {@code Optional} is {@code null}. */
    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, json);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator json) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((name, member) -> write(member, json.writeName(name.toString())));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> write(present, json), json::writeNull);
        } else if (value instanceof Double number) {
            json.writeNumber(Double.isFinite(number) ? Numbers.format(number) : null);
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    /**
     * Reads an object whose members are numbers, which become {@code Double}s, or text.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Map<String, Object> readFlat(String text) {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            Map<String, Object> members = new LinkedHashMap<>();
            expect(json.nextToken() == JsonToken.START_OBJECT, text);
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                JsonToken token = json.nextToken();
                expect(token != null && (token.isNumeric() || token == JsonToken.VALUE_STRING), text);
                members.put(name, token == JsonToken.VALUE_STRING ? json.getString() : (Object) json.getDoubleValue());
            }
            return members;
        } catch (JacksonException malformed) {
            throw new IllegalArgumentException(Words.quote(text) + " is not JSON", malformed);
        }
    }

    private static void expect(boolean holds, String text) {
        if (!holds) {
            throw new IllegalArgumentException(Words.quote(text) + " is not an object of numbers and text");
        }
    }
}
