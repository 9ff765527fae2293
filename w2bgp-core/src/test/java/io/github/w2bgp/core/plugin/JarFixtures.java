package io.github.w2bgp.core.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plugin folder with every kind of good and bad jar, and an application that tries them all. */
final class JarFixtures {
    private static final String INJECTED = """
            @jakarta.inject.Inject private io.github.w2bgp.api.space.SearchSpace space;
            private int last = -1;
            @jakarta.inject.Inject private void use(io.github.w2bgp.api.model.Fitter fitter) { last = space.dimension() - 1; }
            """;

    private final Path scratch;
    private final Path folder;

    JarFixtures(Path scratch, Path folder) {
        this.scratch = scratch;
        this.folder = folder;
    }

    void writeGoodJars() throws IOException {
        // The library finds its own implementation as a service, in a module that nobody requires.
        Path decay = jar().module("module demo.decay { exports demo.decay; uses demo.decay.Decay; }")
                .source("""
                        package demo.decay;
                        public interface Decay {
                            Decay FOUND = java.util.ServiceLoader.load(Decay.class, Decay.class.getClassLoader()).findFirst().get();
                            double at(double u);
                        }""")
                .writeTo(folder.resolve("decay.jar"));
        jar().module("module demo.fast { requires demo.decay; provides demo.decay.Decay with demo.fast.Fast; }")
                .source(
                        "package demo.fast; public class Fast implements demo.decay.Decay { public double at(double u) { return Math.exp(-u); } }")
                .resource("META-INF/services/demo.decay.Decay", "demo.fast.Fast")
                .needs(decay)
                .writeTo(folder.resolve("lib/fast.jar"));
        modular("modular", "requires demo.decay; requires jakarta.inject;")
                .kernel("modular", INJECTED, "demo.decay.Decay.FOUND.at(u[last])")
                .version("2.1")
                .needs(decay)
                .writeTo(folder.resolve("modular.jar"));

        // The application has another class of this name.
        Path guava = jar().source(
                        "package com.google.common.base; public class Strings { public static double decay(double u) { return Math.exp(-u); } }")
                .writeTo(folder.resolve("own versions/guava-0.1.jar"));
        jar().kernel("plain", INJECTED, "com.google.common.base.Strings.decay(u[last])")
                .services("\uFEFF# as an editor on Windows saves it\r\ndemo.plain.Impl \r\n")
                .version("3.0-beta")
                .needs(guava)
                .writeTo(folder.resolve("own versions/plain.jar"));

        // All its dependencies were copied beside it, though the application has them too.
        for (String entry : TestJar.library()) {
            Path name = Path.of(entry).getFileName();
            if (name.toString().matches("(ejml|jakarta|guice).*")) {
                Files.copy(
                        Path.of(entry),
                        Files.createDirectories(folder.resolve("copies")).resolve(name));
            }
        }
        modular("copies", "requires ejml.core; requires jakarta.inject;")
                .kernel(
                        "copies",
                        INJECTED + "private Impl() {} public static Impl provider() { return new Impl(); }",
                        "Math.exp(-u[last] / org.ejml.UtilEjml.PI)")
                .writeTo(folder.resolve("copies/copies.jar"));
    }

    void writeBadJars() throws IOException {
        Files.writeString(folder.resolve("corrupt.jar"), "<html>404</html>");
        Files.writeString(folder.resolve("._hidden.jar"), "what macOS leaves on a memory stick");
        Path absent = jar().module("module demo.absent { exports demo.absent; }")
                .source("package demo.absent; public class Absent { public static double one() { return 1; } }")
                .writeTo(scratch.resolve("absent.jar"));
        modular("needy", "requires demo.absent;")
                .kernel("needy", "private final double one = demo.absent.Absent.one();", "one")
                .needs(absent)
                .writeTo(folder.resolve("needy.jar"));
        jar().kernel("thrower", "public Impl() { throw new IllegalStateException(\"no licence\"); }", "1")
                .kernel("eager", "static { if (true) throw new Error(\"no GPU\"); }", "1")
                .kernel("survivor", "", "Math.exp(-u[0])")
                .kernel("late", "", "demo.absent.Absent.one()")
                .services("demo.thrower.Impl\ndemo.eager.Impl\ndemo.Misspelt\ndemo.survivor.Impl\ndemo.late.Impl\n")
                .needs(absent)
                .writeTo(folder.resolve("mixed.jar"));
    }

    /** Returns the module {@code demo.host}, which prints a line for each failure and for each kernel of the folder. */
    Path writeHost() throws IOException {
        return jar().module("module demo.host { requires io.github.w2bgp.core; }")
                .source("""
                        package demo.host;
                        import io.github.w2bgp.api.plugin.PluginException;
                        import io.github.w2bgp.api.space.SearchSpace;
                        import io.github.w2bgp.core.*;
                        import io.github.w2bgp.core.plugin.*;
                        public class Host {
                            public static void main(String[] args) {
                                PluginCatalog catalog = PluginCatalog.installed().withJars(java.nio.file.Path.of(args[0]));
                                catalog.failures().forEach(failure -> System.out.println("not loaded " + failure));
                                for (PluginEntry entry : catalog.entries()) {
                                    if (entry.origin().startsWith(args[0])) {
                                        System.out.println(entry.plugin().name() + " " + entry.version().orElse("-")
                                                + (entry.plugin().getClass().getModule().isNamed() ? " module " : " plain ")
                                                + run(catalog, entry.plugin().name()));
                                    }
                                }
                            }
                            static String run(PluginCatalog catalog, String kernel) {
                                SearchSpace space = SearchSpace.builder().real("x", 0, 1).build();
                                try {
                                    Optimizer optimizer = Optimizer.minimize(space).plugins(catalog).kernel(kernel).build();
                                    for (int i = 0; i < optimizer.startSize() + 2; i++) {
                                        Trial trial = optimizer.ask();
                                        optimizer.tell(trial, trial.real("x"));
                                    }
                                    return "works";
                                } catch (PluginException e) {
                                    return e.getMessage();
                                }
                            }
                        }""")
                .writeTo(scratch.resolve("host.jar"));
    }

    private TestJar jar() throws IOException {
        return new TestJar(scratch);
    }

    /** It neither exports nor opens anything, and has no service file. */
    private TestJar modular(String name, String requires) throws IOException {
        return jar().module("module demo." + name + " { requires io.github.w2bgp.api; " + requires
                + " provides io.github.w2bgp.api.model.Kernel with demo." + name + ".Impl; }");
    }
}
