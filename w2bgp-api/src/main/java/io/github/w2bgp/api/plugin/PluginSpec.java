package io.github.w2bgp.api.plugin;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A request for a plugin: its name, and the settings that differ from its defaults.
 *
 * @param name the plugin's name
 * @param settings numbers, booleans or text by the setting's name; copied
 */
public record PluginSpec(String name, Map<String, ?> settings) {
    /** Copies the settings, in the order of their names. */
    public PluginSpec {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Requests a plugin with its default settings. */
    public static PluginSpec of(String name) {
        return new PluginSpec(name, Map.of());
    }

    /** Returns this request with one more setting. */
    public PluginSpec with(String setting, Object value) {
        Map<String, Object> more = new TreeMap<>(settings);
        more.put(setting, value);
        return new PluginSpec(name, more);
    }

    /** Returns the name and then the settings, as in {@code lcb:beta=2}. */
    @Override
    public String toString() {
        return name + settings.entrySet().stream().map(setting -> ":" + setting).collect(Collectors.joining());
    }
}
