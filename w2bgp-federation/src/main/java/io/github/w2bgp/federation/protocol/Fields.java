package io.github.w2bgp.federation.protocol;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object. One that is missing or of another type is a {@link Fault#MALFORMED} fault. */
public final class Fields {
    private final Map<?, ?> values;

    Fields(Map<?, ?> values) {
        this.values = values;
    }

    /** Reads a body. */
    public static Fields parse(byte[] body) {
        return new Fields(JsonReader.read(body));
    }

    boolean has(String field) {
        return values.containsKey(field);
    }

    String text(String field) {
        return as(field, values.get(field), String.class, "a string");
    }

    String name(String field) {
        return checkedName(field, text(field));
    }

    List<String> names(String field) {
        return list(field, Limits.AGENTS).stream()
                .map(item -> checkedName(field, as(field, item, String.class, "an array of strings")))
                .distinct()
                .toList();
    }

    <E extends Enum<E>> E word(String field, Class<E> type) {
        String word = text(field);
        List<E> known = List.of(type.getEnumConstants());
        return known.stream()
                .filter(constant -> Words.of(constant).equals(word))
                .findFirst()
                .orElseThrow(() ->
                        wrong(field, "one of " + known.stream().map(Words::of).toList()));
    }

    boolean flag(String field) {
        return as(field, values.get(field), Boolean.class, "true or false");
    }

    double number(String field) {
        return as(field, values.get(field), Double.class, "a number");
    }

    double[] numbers(String field) {
        return as(field, values.get(field), double[].class, "an array of numbers");
    }

    List<double[]> rows(String field, int most) {
        return list(field, most).stream()
                .map(item -> as(field, item, double[].class, "an array of arrays of numbers"))
                .toList();
    }

    List<Fields> objects(String field, int most) {
        return list(field, most).stream()
                .map(item -> new Fields(as(field, item, Map.class, "an array of objects")))
                .toList();
    }

    Map<?, ?> values() {
        return values;
    }

    private List<?> list(String field, int most) {
        Object value = values.get(field);
        List<?> items = value instanceof double[] numbers && numbers.length == 0
                ? List.of()
                : as(field, value, List.class, "an array, not of numbers");
        if (items.size() > most) {
            throw FaultException.malformed("'" + field + "' has " + items.size() + " items; allowed: " + most);
        }
        return items;
    }

    private static String checkedName(String field, String name) {
        if (!Words.isName(name)) {
            throw wrong(field, Words.NAME_RULE);
        }
        return name;
    }

    private static <T> T as(String field, @Nullable Object value, Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw wrong(field, expected);
        }
        return type.cast(value);
    }

    private static FaultException wrong(String field, String expected) {
        return FaultException.malformed("'" + field + "' must be " + expected);
    }

    /** Returns the object as JSON, which is the same for equal objects. */
    @Override
    public String toString() {
        return new String(JsonWriter.write(values), StandardCharsets.UTF_8);
    }
}
