package io.github.w2bgp.core.plugin;

import com.google.common.base.Suppliers;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.core.guard.Guards;
import io.github.w2bgp.core.guard.PluginInvoker;
import io.github.w2bgp.log.Loggers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The plugins that can be asked for by name. A {@linkplain Plugin#isShadowable shadowable} one gives way. Immutable. */
public final class PluginCatalog implements Plugins {
    private static final Supplier<PluginCatalog> INSTALLED = Suppliers.memoize(PluginCatalog::discover);

    private final List<PluginEntry> entries;
    private final List<LoadFailure> failures;

    private PluginCatalog(List<PluginEntry> entries, List<LoadFailure> failures) {
        List<PluginEntry> sorted = entries.stream()
                .sorted(Comparator.comparing(PluginEntry::kind)
                        .thenComparing(entry -> entry.plugin().name())
                        .thenComparing(entry -> entry.plugin().isShadowable()))
                .toList();
        List<PluginEntry> kept = new ArrayList<>();
        for (PluginEntry entry : sorted) {
            PluginEntry last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last != null
                    && last.kind() == entry.kind()
                    && last.plugin().name().equals(entry.plugin().name())) {
                shadow(last, entry);
            } else {
                kept.add(entry);
            }
        }
        this.entries = List.copyOf(kept);
        this.failures = List.copyOf(failures);
    }

    private static void shadow(PluginEntry first, PluginEntry second) {
        String subject = "the " + first.kind() + " '" + first.plugin().name() + "'";
        if (first.plugin().isShadowable() || !second.plugin().isShadowable()) {
            throw new PluginException(
                    subject + " is in both " + first.origin() + " and " + second.origin() + "; remove or rename one");
        }
        Loggers.of(PluginCatalog.class)
                .warn("{} in {} takes the place of the one in {}", subject, first.origin(), second.origin());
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
        return new PluginCatalog(List.of(), List.of()).with(plugins);
    }

    private static PluginCatalog discover() {
        Discovery discovery = new Discovery(List.of(), List.of());
        discovery.searchApplication();
        return new PluginCatalog(discovery.entries(), discovery.failures());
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
                    .forEach(kind -> all.add(PluginEntry.of(kind, () -> plugin)));
        }
        return new PluginCatalog(all, failures);
    }

    /**
     * Returns this catalog with the plugins of one jar, or of the modular and plain jars in a folder and in the folders
     * directly within it. A plugin may use the jars beside it and those in a {@code lib} folder beside it. What cannot
     * be loaded is left out and listed in {@link #failures()}. Loading a jar runs its code, with this process's rights.
     *
     * @throws IllegalArgumentException if there is no such file or folder
     * @throws PluginException if two plugins of a kind have the same name
     */
    public PluginCatalog withJars(Path location) {
        Path real;
        try {
            real = location.toRealPath();
        } catch (IOException e) {
            throw new IllegalArgumentException("there is no plugin folder or jar at " + location, e);
        }
        Discovery discovery = new Discovery(entries, failures);
        if (Files.isDirectory(real)) {
            discovery.searchFolder(real);
        } else {
            discovery.searchJars(List.of(real));
        }
        return new PluginCatalog(discovery.entries(), discovery.failures());
    }

    /** Returns every plugin, by kind and then by name. */
    public List<PluginEntry> entries() {
        return entries;
    }

    /** Returns what was found but could not be loaded. */
    public List<LoadFailure> failures() {
        return failures;
    }

    /**
     * Returns the entry of a named plugin.
     *
     * @throws IllegalArgumentException if the name is unknown; the message lists the known ones
     */
    public PluginEntry entry(Class<? extends Plugin> spi, String name) {
        PluginKind kind = PluginKind.of(spi);
        return entries.stream()
                .filter(entry -> entry.kind() == kind && entry.plugin().name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(kind, name));
    }

    private IllegalArgumentException unknown(PluginKind kind, String name) {
        String known = entries.stream()
                .filter(entry -> entry.kind() == kind)
                .map(entry -> entry.plugin().name())
                .collect(Collectors.joining(", "));
        String broken = failures.stream().map(LoadFailure::origin).distinct().collect(Collectors.joining(", "));
        return new IllegalArgumentException("unknown " + kind + " '" + name + "'; "
                + (known.isEmpty() ? "none is installed" : "the known ones are: " + known)
                + (broken.isEmpty() ? "" : "; it may be in what failed to load: " + broken));
    }

    /** As {@link #get(Class, PluginSpec, Consumer)}, with nothing injected. */
    @Override
    public <P extends Plugin> P get(Class<P> spi, PluginSpec spec) {
        return get(spi, spec, plugin -> {});
    }

    /**
     * Returns the configured plugin, made from a new instance unless the catalog was given an instance. It is wrapped,
     * so that a breach of its contract ends in a {@link PluginException} that names it.
     *
     * @param injection is applied before {@link Plugin#configure}, and again if that returns another instance
     * @throws IllegalArgumentException if the name is unknown, or a setting is unknown or out of range
     */
    public <P extends Plugin> P get(Class<P> spi, PluginSpec spec, Consumer<? super P> injection) {
        PluginEntry entry = entry(spi, spec.name());
        Settings settings = Settings.of(entry.plugin(), spec.settings());
        PluginInvoker invoker = entry.invoker();
        P plain = spi.cast(invoker.call(entry::create));
        injection.accept(plain);
        P configured = invoker.consult(() -> spi.cast(plain.configure(settings)));
        if (configured != plain) {
            injection.accept(configured);
        }
        return Guards.around(spi, configured, invoker);
    }
}
