package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.Setting;
import io.github.w2bgp.api.plugin.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * What holds for a plugin of any kind.
 *
 * @param <P> the SPI
 */
public abstract class PluginContract<P extends Plugin> {
    static final String SEED = "2017";

    private final Class<P> spi;
    private @Nullable List<P> subjects;

    PluginContract(Class<P> spi) {
        this.spi = spi;
    }

    /**
     * Returns the plugins to test; by default all of this kind that {@link ServiceLoader} finds, whose {@code
     * module-info} and {@code META-INF/services} must then agree. They are {@linkplain #inject injected}. Override it to choose or
     * configure them.
     */
    protected List<P> plugins() {
        return Providers.of(spi).stream().map(this::inject).toList();
    }

    /** Returns what to inject beside stand-ins for the core's services, by type; by default nothing. */
    protected Map<Class<?>, Object> bindings() {
        return Map.of();
    }

    /** Fills a plugin's members that are marked {@code @Inject}, as an optimizer would, and returns it. */
    protected final P inject(P plugin) {
        Map<Class<?>, Object> all = new HashMap<>(Injection.services());
        all.putAll(bindings());
        new Injection(all).into(plugin, plugin.getClass());
        return plugin;
    }

    /** The name is lower-case words joined by hyphens, and the description is one line. */
    @Test
    public void describesItself() {
        forEach(plugin -> {
            assertTrue(plugin.name().matches("[a-z0-9]+(-[a-z0-9]+)*"), "the name is not lower-case words and hyphens");
            assertFalse(plugin.description().isBlank(), "the description is blank");
            assertEquals(1, plugin.description().lines().count(), "lines in the description");
        });
    }

    /** Settings have names of their own, and configuring gives a plugin of the same kind and name. */
    @Test
    public void acceptsItsDefaultSettings() {
        forEach(plugin -> {
            List<String> names = plugin.settings().stream().map(Setting::name).toList();
            assertEquals(names.stream().distinct().toList(), names, "the names of the settings");
            Plugin configured = plugin.configure(Settings.of(plugin, Map.of()));
            assertInstanceOf(spi, configured, "the result of configure");
            assertEquals(plugin.name(), configured.name(), "the name after configure");
        });
    }

    /** Applies a check to each plugin, and names the one that fails it. */
    protected final void forEach(Consumer<? super P> check) {
        if (subjects == null) {
            subjects = plugins();
        }
        assertFalse(subjects.isEmpty(), "there is no " + spi.getSimpleName() + " to test; declare it as a service");
        for (P plugin : subjects) {
            try {
                check.accept(plugin);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("'" + plugin.name() + "': " + e.getMessage(), e);
            }
        }
    }
}
