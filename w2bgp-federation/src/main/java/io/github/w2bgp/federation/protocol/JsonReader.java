package io.github.w2bgp.federation.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads one JSON object from an untrusted party into plain values, in memory proportional to its length. */
final class JsonReader {
    // An array of numbers counts as one value.
    private static final int MOST_VALUES = 200_000;
    private static final Object NULL = new Object();
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(8).build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Some libraries write a bare NaN. Reading it lets the error name the answer that holds it.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser json;
    private int values;

    private JsonReader(JsonParser json) {
        this.json = json;
    }

    static Map<String, Object> read(byte[] body) {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), body)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw FaultException.malformed("the body is not a JSON object");
            }
            Map<String, Object> object = new JsonReader(json).object();
            if (json.nextToken() != null) {
                throw FaultException.malformed("the body goes on after its JSON object");
            }
            return object;
        } catch (JacksonException e) {
            throw FaultException.malformed("the body is not JSON: " + e.getOriginalMessage());
        }
    }

    private Object value() {
        count(1);
        return switch (json.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> json.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> NULL;
        };
    }

    /** A field that is null counts as missing. */
    private Map<String, Object> object() {
        Map<String, Object> fields = new HashMap<>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            json.nextToken();
            fields.put(name, value());
        }
        fields.values().removeIf(NULL::equals);
        return fields;
    }

    /** Returns a {@code double[]} if every item is a number, and a list otherwise. */
    private Object array() {
        DoubleStream.Builder leading = DoubleStream.builder();
        while (json.nextToken().isNumeric()) {
            leading.add(json.getDoubleValue());
        }
        double[] numbers = leading.build().toArray();
        if (json.currentToken() == JsonToken.END_ARRAY) {
            return numbers;
        }
        count(numbers.length);
        List<Object> items = new ArrayList<>(Arrays.stream(numbers).boxed().toList());
        do {
            items.add(value());
        } while (json.nextToken() != JsonToken.END_ARRAY);
        return items;
    }

    private void count(int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw FaultException.malformed("the body holds more than " + MOST_VALUES + " values");
        }
    }
}
