package io.github.w2bgp.core.plugin;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a plugin and its libraries as plain jars. Its own classes come before the application's, so versions may differ. */
final class JarClassLoader extends URLClassLoader {
    // Objects of these packages pass between the application and a plugin, so both must see the same classes.
    private static final List<String> SHARED = List.of(
            "io.github.w2bgp.api.",
            "io.github.w2bgp.core.",
            "com.google.inject.",
            "jakarta.inject.",
            "org.slf4j.",
            "java.",
            "javax.");

    static {
        registerAsParallelCapable();
    }

    /** Searches the jars in order. */
    JarClassLoader(List<Jar> jars) throws MalformedURLException {
        super(new URL[0], JarClassLoader.class.getClassLoader());
        for (Jar jar : jars) {
            addURL(jar.path().toUri().toURL());
        }
    }

    /** Returns whether a class or package comes from the application even if a plugin brings a copy. */
    static boolean isShared(String name) {
        return SHARED.stream().anyMatch((name + ".")::startsWith);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (isShared(name) || findResource(name.replace('.', '/') + ".class") == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }
}
