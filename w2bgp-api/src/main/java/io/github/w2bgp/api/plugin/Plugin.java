package io.github.w2bgp.api.plugin;

import java.util.List;
import java.util.ServiceLoader;

/**
 * A named, replaceable part of the optimizer, found by {@link ServiceLoader}.
 *
 * <p>Implementations are immutable and thread-safe, and have a public constructor without arguments. Fields and methods
 * marked {@code @jakarta.inject.Inject} are injected, by each optimizer into an instance of its own, both before
 * {@link #configure} and into its result.
 */
public interface Plugin {
    /** Returns the name that users write: lower-case words joined by hyphens, unique among plugins of its kind. */
    String name();

    /** Returns one line that says what the plugin does. */
    String description();

    /** Returns the settings that {@link #configure} understands; by default none. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Returns a plugin of the same kind with the given, already validated, settings; by default this one. */
    default Plugin configure(Settings settings) {
        return this;
    }

    /**
     * Returns whether another plugin of the same kind and name takes this one's place, where otherwise the clash is an
     * error; by default not. A library says so of the plugins that it adds later, whose names its users may have taken.
     */
    default boolean isShadowable() {
        return false;
    }
}
