package io.github.w2bgp.core.plugin;

import com.google.common.base.Strings;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.core.guard.Origin;
import io.github.w2bgp.core.guard.PluginInvoker;
import java.lang.module.ModuleDescriptor;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A plugin of a catalog, and where it came from. Immutable. */
public final class PluginEntry {
    private final PluginKind kind;
    private final Supplier<? extends Plugin> provider;
    private final Plugin plugin;
    private final String origin;
    private final Optional<String> version;

    private PluginEntry(
            PluginKind kind,
            Supplier<? extends Plugin> provider,
            Plugin plugin,
            String origin,
            Optional<String> version) {
        this.kind = kind;
        this.provider = provider;
        this.plugin = plugin;
        this.origin = origin;
        this.version = version;
        // Asked now, so that a plugin that cannot describe itself fails alone and not in a listing of all.
        if (Strings.nullToEmpty(plugin.name()).isBlank() || plugin.description() == null) {
            throw new PluginException("it has no name or no description");
        }
        Settings.of(plugin, Map.of());
    }

    /** Returns the entry of a plugin that came with the application. */
    static PluginEntry of(PluginKind kind, Supplier<? extends Plugin> provider) {
        Plugin plugin = provider.get();
        Class<?> type = plugin.getClass();
        Optional<String> version = Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()));
        return new PluginEntry(kind, provider, plugin, Origin.of(type), version);
    }

    /** Returns the entry of a plugin that a jar declares. */
    static PluginEntry of(PluginKind kind, Supplier<? extends Plugin> provider, Jar jar) {
        return new PluginEntry(kind, provider, provider.get(), jar.path().toString(), jar.version());
    }

    /** Returns the plugin's SPI. */
    public PluginKind kind() {
        return kind;
    }

    /** Returns an instance with default settings and nothing injected, to read its name, description and settings. */
    public Plugin plugin() {
        return plugin;
    }

    /** Returns the path of the jar or folder that holds the plugin, or else the name of its class. */
    public String origin() {
        return origin;
    }

    /** Returns the version of its module, or else the {@code Implementation-Version} of its jar. */
    public Optional<String> version() {
        return version;
    }

    /** Returns a new instance, unless the plugin was given as an instance. */
    Plugin create() {
        return provider.get();
    }

    PluginInvoker invoker() {
        return new PluginInvoker(kind.toString(), plugin.name(), origin);
    }

    @Override
    public String toString() {
        return invoker().toString();
    }
}
