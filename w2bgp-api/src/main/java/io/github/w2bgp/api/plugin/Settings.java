package io.github.w2bgp.api.plugin;

import io.github.w2bgp.api.space.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A valid value for every setting of one plugin. Immutable. */
public final class Settings {
    private static final int LONGEST_SHOWN = 60;

    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks the given values, typed or as text, against the plugin's declarations and fills in the defaults.
     *
     * @throws IllegalArgumentException if a setting is unknown or its value is not allowed
     */
    public static Settings of(Plugin plugin, Map<String, ?> given) {
        List<String> known = plugin.settings().stream().map(Setting::name).toList();
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("plugin '" + plugin.name() + "' has no setting '" + name + "'; "
                        + (known.isEmpty() ? "it takes none" : "its settings are: " + String.join(", ", known)));
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Setting<?> setting : plugin.settings()) {
            Object value = Objects.requireNonNullElse(given.get(setting.name()), setting.defaultValue());
            values.put(
                    setting.name(),
                    setting.parse(value)
                            .orElseThrow(() -> new IllegalArgumentException("plugin '" + plugin.name() + "': setting '"
                                    + setting.name() + "' is " + show(value) + "; allowed: " + setting.allowed())));
        }
        return new Settings(values);
    }

    private static String show(Object value) {
        String text = value instanceof Double number ? Numbers.format(number) : value.toString();
        if (text.isBlank()) {
            return "empty";
        }
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }

    /** Returns the value of one of the plugin's settings. */
    public <T> T get(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting.name()))
                .flatMap(setting::parse)
                .orElseThrow(() ->
                        new IllegalArgumentException("setting '" + setting.name() + "' is not declared by settings()"));
    }

    /** Returns every value by name, in the order of declaration. */
    public Map<String, Object> asMap() {
        return values;
    }
}
