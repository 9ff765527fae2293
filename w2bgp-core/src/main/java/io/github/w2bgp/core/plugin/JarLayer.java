package io.github.w2bgp.core.plugin;

import com.google.inject.Guice;
import io.github.w2bgp.api.plugin.PluginException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads a modular plugin, with the modules that it needs, into a layer of its own. */
final class JarLayer {
    private JarLayer() {}

    /**
     * Returns the loader of a new layer, or nothing if the jars have to be loaded as plain ones.
     *
     * @param jars the plugin's jar, and then those that it may use
     * @throws PluginException if a required module is missing
     */
    static Optional<ClassLoader> load(List<Jar> jars) {
        // A named module cannot read the api from the class path, where there is no layer.
        ModuleLayer host = JarLayer.class.getModule().getLayer();
        Optional<String> name = jars.get(0).module().map(ModuleDescriptor::name);
        if (host == null || name.isEmpty()) {
            return Optional.empty();
        }
        try {
            ModuleFinder finder = ModuleFinder.compose(
                    jars.stream().flatMap(jar -> finder(jar).stream()).toArray(ModuleFinder[]::new));
            if (finder.find(name.get()).isEmpty()) {
                return Optional.empty();
            }
            ModuleLayer.Controller controller = ModuleLayer.defineModulesWithOneLoader(
                    resolve(host, finder, name.get()), List.of(host), JarLayer.class.getClassLoader());
            controller.layer().modules().forEach(module -> open(controller, module));
            return Optional.of(controller.layer().findLoader(name.get()));
        } catch (FindException e) {
            throw new PluginException(
                    e.getMessage() + "; put its jar beside the plugin, or name a module of the JDK in --add-modules",
                    e);
        } catch (ResolutionException | LayerInstantiationException e) {
            // Automatic modules read everything, so two that share a package, or a name with the host's, fit in no
            // layer.
            return Optional.empty();
        }
    }

    private static Optional<ModuleFinder> finder(Jar jar) {
        ModuleFinder finder = ModuleFinder.of(jar.path());
        try {
            boolean shared = finder.findAll().stream()
                    .flatMap(module -> module.descriptor().packages().stream())
                    .anyMatch(JarClassLoader::isShared);
            return shared ? Optional.empty() : Optional.of(finder);
        } catch (FindException e) {
            // A plain jar from which no module can be derived is one that no module can require.
            return Optional.empty();
        }
    }

    /** Adds the providers of the services that the plugin's modules use. Binding all would draw in the other plugins. */
    private static Configuration resolve(ModuleLayer host, ModuleFinder finder, String name) {
        Set<String> used = host.configuration().resolve(finder, ModuleFinder.of(), Set.of(name)).modules().stream()
                .flatMap(module -> module.reference().descriptor().uses().stream())
                .collect(Collectors.toSet());
        Stream<String> providers = finder.findAll().stream()
                .map(ModuleReference::descriptor)
                .filter(module -> module.provides().stream().anyMatch(provides -> used.contains(provides.service())))
                .map(ModuleDescriptor::name);
        return host.configuration()
                .resolve(
                        finder,
                        ModuleFinder.of(),
                        Stream.concat(Stream.of(name), providers).toList());
    }

    /** The core creates the plugins and Guice injects into them, so their author need neither export nor open. */
    private static void open(ModuleLayer.Controller controller, Module module) {
        for (String name : module.getPackages()) {
            controller.addOpens(module, name, JarLayer.class.getModule());
            controller.addOpens(module, name, Guice.class.getModule());
        }
    }
}
