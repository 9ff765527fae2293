package io.github.w2bgp.core.plugin;

import io.github.w2bgp.api.plugin.PluginException;
import io.github.w2bgp.core.guard.Origin;
import io.github.w2bgp.core.guard.PluginInvoker;
import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** One search for plugins. Whatever cannot be loaded is noted, and the search goes on. Not thread-safe. */
final class Discovery {
    private static final String LIBRARIES = "lib";

    private final List<PluginEntry> entries;
    private final List<LoadFailure> failures;

    /** Goes on from what was found before. */
    Discovery(List<PluginEntry> entries, List<LoadFailure> failures) {
        this.entries = new ArrayList<>(entries);
        this.failures = new ArrayList<>(failures);
    }

    List<PluginEntry> entries() {
        return entries;
    }

    /** A folder that is searched twice fails twice in the same way. */
    List<LoadFailure> failures() {
        return failures.stream().distinct().toList();
    }

    /** Searches the application's own module path and class path. */
    void searchApplication() {
        for (PluginKind kind : PluginKind.values()) {
            try {
                ServiceLoader.load(kind.spi(), Discovery.class.getClassLoader()).stream()
                        .forEach(provider -> add(
                                Origin.of(provider.type()),
                                provider.type().getName(),
                                () -> PluginEntry.of(kind, provider)));
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new PluginException(
                        "the application declares a " + kind + " that cannot be loaded: " + PluginInvoker.explain(e),
                        e);
            }
        }
    }

    /** Searches a folder, and each folder in it. */
    void searchFolder(Path folder) {
        searchGroup(folder);
        list(folder).stream()
                .filter(path -> Files.isDirectory(path) && !path.endsWith(LIBRARIES))
                .forEach(this::searchGroup);
    }

    /** Loads the plugins of some jars, each of which may use the others. */
    void searchJars(List<Path> paths) {
        List<Jar> jars = paths.stream().flatMap(path -> read(path).stream()).toList();
        jars.stream().filter(jar -> jar.hasPlugins() && !isLoaded(jar)).forEach(jar -> load(jar, jars));
        if (jars.stream().noneMatch(Jar::hasPlugins)) {
            jars.forEach(jar -> fail(jar.path(), "it declares no plugin in module-info or META-INF/services"));
        }
    }

    private void searchGroup(Path folder) {
        searchJars(Stream.of(folder, folder.resolve(LIBRARIES))
                .filter(Files::isDirectory)
                .flatMap(path -> list(path).stream())
                .filter(Discovery::isJar)
                .toList());
    }

    private static boolean isJar(Path path) {
        // A jar of sources repeats the service files of its classes.
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.endsWith("-sources.jar") && !Files.isDirectory(path);
    }

    private List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            fail(folder, "the folder cannot be read: " + e);
            return List.of();
        }
    }

    private Optional<Jar> read(Path path) {
        try {
            return Optional.of(Jar.read(path));
        } catch (IOException | InvalidModuleDescriptorException | IllegalArgumentException e) {
            fail(path, "it is not a readable jar: " + e.getMessage());
            return Optional.empty();
        }
    }

    private boolean isLoaded(Jar jar) {
        return entries.stream()
                .anyMatch(entry -> entry.origin().equals(jar.path().toString()));
    }

    private void load(Jar jar, List<Jar> neighbours) {
        List<Jar> jars =
                Stream.concat(Stream.of(jar), neighbours.stream()).distinct().toList();
        try {
            Optional<ClassLoader> layer = JarLayer.load(jars);
            ClassLoader loader = layer.isPresent() ? layer.get() : new JarClassLoader(jars);
            jar.providers()
                    .forEach((kind, names) -> names.forEach(name -> add(
                            jar.path().toString(),
                            name,
                            () -> PluginEntry.of(kind, new JarProvider(kind, loader.loadClass(name)), jar))));
        } catch (IOException | PluginException e) {
            fail(jar.path(), PluginInvoker.explain(e));
        }
    }

    private void add(String origin, String className, Callable<PluginEntry> entry) {
        try {
            entries.add(entry.call());
        } catch (Exception | Error e) {
            // A static initializer may throw any error, and the JVM does not wrap it.
            failures.add(new LoadFailure(origin, className + " cannot be loaded: " + PluginInvoker.explain(e)));
        }
    }

    private void fail(Path path, String reason) {
        failures.add(new LoadFailure(path.toString(), reason));
    }
}
