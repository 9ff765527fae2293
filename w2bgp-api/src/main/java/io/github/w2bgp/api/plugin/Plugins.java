package io.github.w2bgp.api.plugin;

/** The service that looks up plugins by name. Thread-safe. */
public interface Plugins {
    /**
     * Returns the configured plugin.
     *
     * @param spi the interface that it implements, such as {@code Kernel.class}
     * @throws IllegalArgumentException if the name is unknown, or a setting is unknown or out of range
     */
    <P extends Plugin> P get(Class<P> spi, PluginSpec spec);

    /** Returns the named plugin with its default settings. */
    default <P extends Plugin> P get(Class<P> spi, String name) {
        return get(spi, PluginSpec.of(name));
    }
}
