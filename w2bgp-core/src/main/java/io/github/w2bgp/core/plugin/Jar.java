package io.github.w2bgp.core.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;

/**
 * What a jar says about itself. Reading it loads no class.
 *
 * @param module its module descriptor, if it is modular
 * @param providers the names of the classes that it declares for each SPI, in its descriptor or its service files
 */
record Jar(
        Path path,
        Optional<ModuleDescriptor> module,
        Optional<String> version,
        Map<PluginKind, Set<String>> providers) {
    private static final int LONGEST_SERVICE_FILE = 1 << 20;

    static Jar read(Path path) throws IOException {
        try (JarFile file = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> module = module(file);
            Map<PluginKind, Set<String>> providers = new EnumMap<>(PluginKind.class);
            for (PluginKind kind : PluginKind.values()) {
                String service = kind.spi().getName();
                Set<String> names = new LinkedHashSet<>(serviceFile(file, service));
                module.stream()
                        .flatMap(descriptor -> descriptor.provides().stream())
                        .filter(provides -> provides.service().equals(service))
                        .forEach(provides -> names.addAll(provides.providers()));
                if (!names.isEmpty()) {
                    providers.put(kind, names);
                }
            }
            Optional<String> implementation = Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION));
            return new Jar(
                    path, module, module.flatMap(ModuleDescriptor::rawVersion).or(() -> implementation), providers);
        }
    }

    /** Returns whether it declares a plugin. Any other jar is a library. */
    boolean hasPlugins() {
        return !providers.isEmpty();
    }

    private static Optional<ModuleDescriptor> module(JarFile file) throws IOException {
        JarEntry entry = file.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = file.getInputStream(entry)) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    private static List<String> serviceFile(JarFile file, String service) throws IOException {
        JarEntry entry = file.getJarEntry("META-INF/services/" + service);
        if (entry == null) {
            return List.of();
        }
        try (InputStream in = file.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LONGEST_SERVICE_FILE);
            if (in.read() >= 0) {
                throw new IOException(entry + " is longer than " + LONGEST_SERVICE_FILE + " bytes");
            }
            return new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\uFEFF|#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }
}
