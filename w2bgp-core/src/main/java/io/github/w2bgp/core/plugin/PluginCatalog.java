package io.github.w2bgp.core.plugin;

import com.google.common.base.Suppliers;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The plugins that can be asked for by name. Immutable. */
public final class PluginCatalog implements Plugins {
    private static final Supplier<PluginCatalog> INSTALLED = Suppliers.memoize(PluginCatalog::discover);

    private final List<PluginEntry> entries;

    private PluginCatalog(List<PluginEntry> entries) {
        this.entries = entries.stream()
                .sorted(Comparator.comparing(PluginEntry::kind)
                        .thenComparing(entry -> entry.plugin().name()))
                .toList();
        for (int i = 1; i < this.entries.size(); i++) {
            PluginEntry first = this.entries.get(i - 1);
            PluginEntry second = this.entries.get(i);
            if (first.kind() == second.kind()
                    && first.plugin().name().equals(second.plugin().name())) {
                throw new PluginException(
                        "the " + first.kind() + " '" + first.plugin().name() + "' is in both " + first.origin()
                                + " and " + second.origin() + "; remove or rename one");
            }
        }
    }

    /**
     * Returns the plugins that {@link ServiceLoader} finds beside this library, on the module path or the class path.
     *
     * @throws PluginException if two of a kind have the same name
     */
    public static PluginCatalog installed() {
        return INSTALLED.get();
    }

    /** Returns a catalog of the given instances alone; nothing is discovered. */
    public static PluginCatalog of(Plugin... plugins) {
        return new PluginCatalog(List.of()).with(plugins);
    }

    private static PluginCatalog discover() {
        List<PluginEntry> found = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            ServiceLoader.load(kind.spi(), PluginCatalog.class.getClassLoader())
                    .forEach(plugin -> found.add(PluginEntry.of(kind, plugin)));
        }
        return new PluginCatalog(found);
    }

    /**
     * Returns this catalog with more instances.
     *
     * @throws PluginException if two of a kind have the same name
     */
    public PluginCatalog with(Plugin... plugins) {
        List<PluginEntry> all = new ArrayList<>(entries);
        for (Plugin plugin : plugins) {
            Arrays.stream(PluginKind.values())
                    .filter(kind -> kind.spi().isInstance(plugin))
                    .forEach(kind -> all.add(PluginEntry.of(kind, plugin)));
        }
        return new PluginCatalog(all);
    }

    /** Returns every plugin, by kind and then by name. */
    public List<PluginEntry> entries() {
        return entries;
    }

    /**
     * Returns the entry of a named plugin.
     *
     * @throws IllegalArgumentException if the name is unknown; the message lists the known ones
     */
    public PluginEntry entry(Class<? extends Plugin> spi, String name) {
        PluginKind kind = PluginKind.of(spi);
        List<PluginEntry> ofKind =
                entries.stream().filter(entry -> entry.kind() == kind).toList();
        return ofKind.stream()
                .filter(entry -> entry.plugin().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown " + kind + " '" + name
                        + "'; the known ones are: "
                        + ofKind.stream().map(entry -> entry.plugin().name()).collect(Collectors.joining(", "))));
    }

    @Override
    public <P extends Plugin> P get(Class<P> kind, PluginSpec spec) {
        Plugin plugin = entry(kind, spec.name()).plugin();
        return kind.cast(plugin.configure(Settings.of(plugin, spec.settings())));
    }
}
