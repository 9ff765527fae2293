package io.github.w2bgp.cli.plugins;

import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.core.plugin.PluginEntry;
import io.github.w2bgp.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Plugins for a script to read. */
final class JsonListing {
    private JsonListing() {}

    static String of(List<PluginEntry> entries) {
        return Json.write(entries.stream().map(JsonListing::fields).toList());
    }

    private static Map<String, Object> fields(PluginEntry entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", entry.kind().name().toLowerCase(Locale.ROOT));
        fields.put("name", entry.plugin().name());
        fields.put("description", entry.plugin().description());
        fields.put("jar", entry.origin());
        fields.put("version", entry.version());
        fields.put(
                "settings",
                entry.plugin().settings().stream().map(JsonListing::fields).toList());
        return fields;
    }

    private static Map<String, Object> fields(Setting<?> setting) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", setting.name());
        fields.put("description", setting.description());
        fields.put("allowed", setting.allowed());
        fields.put("default", setting.defaultValue());
        return fields;
    }
}
