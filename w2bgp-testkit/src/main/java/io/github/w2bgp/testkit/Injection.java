package io.github.w2bgp.testkit;

import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginSpec;
import io.github.w2bgp.api.plugin.Plugins;
import io.github.w2bgp.api.plugin.Settings;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.testkit.sandbox.Sandbox;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;

/** Fills the members that are marked {@code @Inject}, by their types. Written out, so that the kit brings no injector. */
record Injection(Map<Class<?>, Object> bindings) {
    /** Returns the stand-ins for the core's services. */
    static Map<Class<?>, Object> services() {
        TaskContext sandbox = Sandbox.plain();
        Plugins installed = new Plugins() {
            @Override
            public <P extends Plugin> P get(Class<P> spi, PluginSpec spec) {
                P plugin = Providers.of(spi).stream()
                        .filter(candidate -> candidate.name().equals(spec.name()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "no plugin '" + spec.name() + "' is among the tests' dependencies"));
                return spi.cast(plugin.configure(Settings.of(plugin, spec.settings())));
            }
        };
        return Map.of(
                SearchSpace.class,
                sandbox.space(),
                Fitter.class,
                sandbox.fitter(),
                Search.class,
                sandbox.search(),
                Plugins.class,
                installed);
    }

    /** Injects a superclass's members before a subclass's, and fields before methods. */
    void into(Object plugin, Class<?> type) {
        if (type.getSuperclass() != null) {
            into(plugin, type.getSuperclass());
        }
        try {
            for (Field field : type.getDeclaredFields()) {
                if (open(field)) {
                    field.set(plugin, bound(field.getType()));
                }
            }
            for (Method method : type.getDeclaredMethods()) {
                if (open(method)) {
                    method.invoke(
                            plugin,
                            Arrays.stream(method.getParameterTypes())
                                    .map(this::bound)
                                    .toArray());
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " cannot be injected", e);
        }
    }

    private static boolean open(AccessibleObject member) {
        boolean marked = Arrays.stream(member.getAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Inject"));
        if (marked && !member.trySetAccessible()) {
            throw new AssertionError(member + " cannot be injected; open its package to the test kit");
        }
        return marked;
    }

    private Object bound(Class<?> type) {
        Object instance = bindings.get(type);
        if (instance == null) {
            throw new AssertionError("nothing is bound to " + type.getName() + "; override bindings() to supply it");
        }
        return instance;
    }
}
