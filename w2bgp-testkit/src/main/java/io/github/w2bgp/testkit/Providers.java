package io.github.w2bgp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.w2bgp.api.plugin.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the installed plugins, and checks that the module path and the class path would find the same ones. */
final class Providers {
    private Providers() {}

    static <P extends Plugin> List<P> of(Class<P> spi) {
        Providers.class.getModule().addUses(spi);
        List<P> plugins = ServiceLoader.load(spi).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        for (P plugin : plugins) {
            requireAgreement(
                    spi, plugin.getClass().getProtectionDomain().getCodeSource().getLocation());
        }
        return plugins;
    }

    /** Passes if the jar or folder has no module descriptor. */
    static void requireAgreement(Class<?> spi, URL location) {
        String serviceFile = "META-INF/services/" + spi.getName();
        try (URLClassLoader files = new URLClassLoader(new URL[] {location}, null)) {
            // Unlike getResource, this does not look at the modules of the JDK.
            if (files.findResource("module-info.class") == null) {
                return;
            }
            try (InputStream descriptor =
                            files.findResource("module-info.class").openStream();
                    InputStream services = files.getResourceAsStream(serviceFile)) {
                assertEquals(
                        provided(spi, ModuleDescriptor.read(descriptor)),
                        services == null ? Set.of() : listed(services),
                        serviceFile + " in " + location + " must list what module-info provides, for the class path");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<String> provided(Class<?> spi, ModuleDescriptor module) {
        return module.provides().stream()
                .filter(provides -> provides.service().equals(spi.getName()))
                .flatMap(provides -> provides.providers().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> listed(InputStream services) throws IOException {
        return new String(services.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
