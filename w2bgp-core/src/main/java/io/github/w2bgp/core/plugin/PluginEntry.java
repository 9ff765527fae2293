package io.github.w2bgp.core.plugin;

import io.github.w2bgp.api.plugin.Plugin;
import java.security.CodeSource;

/**
 * A plugin and where it came from.
 *
 * @param kind its SPI
 * @param plugin the instance, with default settings
 * @param origin the jar or folder that holds its class
 */
public record PluginEntry(PluginKind kind, Plugin plugin, String origin) {
    static PluginEntry of(PluginKind kind, Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        boolean known = source != null && source.getLocation() != null;
        return new PluginEntry(
                kind,
                plugin,
                known ? source.getLocation().getPath() : plugin.getClass().getName());
    }
}
