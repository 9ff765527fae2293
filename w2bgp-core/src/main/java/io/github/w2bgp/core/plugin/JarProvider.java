package io.github.w2bgp.core.plugin;

import io.github.w2bgp.api.plugin.Plugin;
import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.core.guard.PluginInvoker;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * Creates a plugin that a jar declares, by the rules of {@link ServiceLoader}. That class cannot serve here: it ignores
 * the descriptor of a modular jar that is loaded as a plain one.
 */
record JarProvider(PluginKind kind, Class<?> type) implements Supplier<Plugin> {
    @Override
    public Plugin get() {
        Object instance;
        try {
            Optional<Method> factory = Arrays.stream(type.getDeclaredMethods())
                    .filter(JarProvider::isFactory)
                    .findFirst();
            instance = factory.isPresent()
                    ? factory.get().invoke(null)
                    : type.getConstructor().newInstance();
        } catch (NoSuchMethodException | IllegalAccessException e) {
            throw new PluginException("it must be a public class with a public constructor that takes no arguments", e);
        } catch (ReflectiveOperationException e) {
            throw new PluginException(PluginInvoker.explain(e), e);
        }
        if (!kind.spi().isInstance(instance)) {
            throw new PluginException("it does not implement " + kind.spi().getName());
        }
        return kind.spi().cast(instance);
    }

    private static boolean isFactory(Method method) {
        return method.getName().equals("provider")
                && method.getParameterCount() == 0
                && Modifier.isStatic(method.getModifiers())
                && Modifier.isPublic(method.getModifiers());
    }
}
