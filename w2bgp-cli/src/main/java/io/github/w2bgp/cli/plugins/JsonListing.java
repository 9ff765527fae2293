package io.github.w2bgp.cli.plugins;

import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.plugin.PluginEntry;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Plugins for a script to read. */
final class JsonListing {
    private JsonListing() {}

    static String of(List<PluginEntry> entries) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartArray();
            entries.forEach(entry -> write(json, entry));
            json.writeEndArray();
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, PluginEntry entry) {
        json.writeStartObject()
                .writeStringProperty("kind", entry.kind().name().toLowerCase(Locale.ROOT))
                .writeStringProperty("name", entry.plugin().name())
                .writeStringProperty("description", entry.plugin().description())
                .writeStringProperty("jar", entry.origin())
                .writeStringProperty("version", entry.version().orElse(null))
                .writeArrayPropertyStart("settings");
        entry.plugin().settings().forEach(setting -> write(json, setting));
        json.writeEndArray().writeEndObject();
    }

    private static void write(JsonGenerator json, Setting<?> setting) {
        json.writeStartObject()
                .writeStringProperty("name", setting.name())
                .writeStringProperty("description", setting.description())
                .writeStringProperty("allowed", setting.allowed())
                .writeName("default");
        Object value = setting.defaultValue();
        if (value instanceof Number number) {
            json.writeNumber(Numbers.format(number.doubleValue()));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
        json.writeEndObject();
    }
}
