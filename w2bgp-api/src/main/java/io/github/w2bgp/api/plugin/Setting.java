package io.github.w2bgp.api.plugin;

import io.github.w2bgp.api.space.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The declaration of one setting of a plugin: its name, type, default and allowed values. Immutable.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    private final String name;
    private final String description;
    private final T defaultValue;
    private final String allowed;
    private final Function<String, Optional<T>> parser;

    private Setting(
            String name, String description, T defaultValue, String allowed, Function<String, Optional<T>> parser) {
        this.name = name;
        this.description = description;
        this.defaultValue = defaultValue;
        this.allowed = allowed;
        this.parser = parser;
        if (parse(defaultValue).isEmpty()) {
            throw new IllegalArgumentException(
                    "the default of setting '" + name + "' is " + defaultValue + "; allowed: " + allowed);
        }
    }

    /** Declares a number from {@code min} to {@code max}, both included. */
    public static Setting<Double> real(String name, String description, double defaultValue, double min, double max) {
        String allowed = "a number from " + Numbers.format(min) + " to " + Numbers.format(max);
        return new Setting<>(name, description, defaultValue, allowed, text -> number(text, min, max));
    }

    /** Declares a whole number from {@code min} to {@code max}, both included. */
    public static Setting<Integer> integer(String name, String description, int defaultValue, int min, int max) {
        return new Setting<>(
                name,
                description,
                defaultValue,
                "a whole number from " + min + " to " + max,
                text -> number(text, min, max)
                        .filter(value -> value == Math.rint(value))
                        .map(Double::intValue));
    }

    /** Declares a switch. */
    public static Setting<Boolean> flag(String name, String description, boolean defaultValue) {
        Map<String, Boolean> values = Map.of("true", true, "false", false);
        return new Setting<>(
                name,
                description,
                defaultValue,
                "true or false",
                text -> Optional.ofNullable(values.get(text.toLowerCase(Locale.ROOT))));
    }

    /** Declares one word out of a list, whose first entry is the default. */
    public static Setting<String> choice(String name, String description, List<String> choices) {
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("setting '" + name + "' has no choices; give at least one");
        }
        List<String> copy = List.copyOf(choices);
        return new Setting<>(
                name,
                description,
                copy.get(0),
                "one of " + String.join(", ", copy),
                text -> Optional.of(text).filter(copy::contains));
    }

    /** Declares any text, such as the name of a parameter. */
    public static Setting<String> text(String name, String description, String defaultValue) {
        return new Setting<>(name, description, defaultValue, "any text", Optional::of);
    }

    private static Optional<Double> number(String text, double min, double max) {
        return Numbers.parse(text).stream()
                .filter(value -> value >= min && value <= max)
                .boxed()
                .findFirst();
    }

    /** Returns the key that users write. */
    public String name() {
        return name;
    }

    /** Returns one line that says what the setting does. */
    public String description() {
        return description;
    }

    /** Returns the value that holds when none is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns the allowed values in words, such as "a number from 0 to 100". */
    public String allowed() {
        return allowed;
    }

    Optional<T> parse(Object value) {
        return parser.apply(value.toString().strip());
    }
}
