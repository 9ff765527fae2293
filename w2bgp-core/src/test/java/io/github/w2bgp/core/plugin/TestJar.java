package io.github.w2bgp.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.api.model.Kernel;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Compiles sources into a jar, as a stranger would. */
final class TestJar {
    private static final Pattern TYPE = Pattern.compile("(?:class|interface) (\\w+)");

    private final Path work;
    private final List<String> sources = new ArrayList<>();
    private final List<String> dependencies = new ArrayList<>(library());
    private final List<String> options = new ArrayList<>();
    private boolean modular;

    TestJar(Path scratch) throws IOException {
        work = Files.createTempDirectory(scratch, "jar");
        Files.createDirectories(work.resolve("classes/META-INF/services"));
    }

    /** Returns the jars and folders that a user of the library has, without those of the tests. */
    static List<String> library() {
        return Stream.of("jdk.module.path", "java.class.path")
                .flatMap(
                        property -> Pattern.compile(File.pathSeparator).splitAsStream(System.getProperty(property, "")))
                .filter(entry -> !entry.isEmpty())
                .filter(entry ->
                        !Path.of(entry).getFileName().toString().matches("test-classes|(junit|jqwik|surefire).*"))
                .distinct()
                .toList();
    }

    TestJar module(String source) throws IOException {
        modular = true;
        return file("module-info", source);
    }

    TestJar source(String source) throws IOException {
        Matcher type = TYPE.matcher(source);
        assertThat(type.find()).isTrue();
        return file(type.group(1), source);
    }

    /** Adds a kernel with the given name, members and formula in {@code u}, and names its class {@code demo.NAME.Impl}. */
    TestJar kernel(String name, String members, String formula) throws IOException {
        return source(String.join(
                "\n",
                "package demo." + name + ";",
                "public class Impl implements io.github.w2bgp.api.model.Kernel {",
                members,
                "public String name() { return \"" + name + "\"; }",
                "public String description() { return \"for a test\"; }",
                "public double correlation(double[] u) { return " + formula + "; } }"));
    }

    TestJar services(String lines) throws IOException {
        return resource("META-INF/services/" + Kernel.class.getName(), lines);
    }

    TestJar provides(Class<?> spi, String className) throws IOException {
        return resource("META-INF/services/" + spi.getName(), className);
    }

    TestJar resource(String name, String text) throws IOException {
        Files.writeString(work.resolve("classes").resolve(name), text);
        return this;
    }

    TestJar version(String version) throws IOException {
        Path manifest = Files.writeString(work.resolve("manifest"), "Implementation-Version: " + version + "\n");
        options.addAll(modular ? List.of("--module-version", version) : List.of("--manifest", manifest.toString()));
        return this;
    }

    TestJar needs(Path jar) {
        dependencies.add(0, jar.toString());
        return this;
    }

    Path writeTo(Path jar) throws IOException {
        String classes = work.resolve("classes").toString();
        String path = String.join(File.pathSeparator, dependencies);
        Files.createDirectories(jar.getParent());
        run("javac", List.of("-proc:none", "-d", classes, modular ? "-p" : "-cp", path), sources);
        run("jar", options, List.of("--create", "--file", jar.toString(), "-C", classes, "."));
        return jar;
    }

    private TestJar file(String name, String source) throws IOException {
        Path folder = Files.createTempDirectory(work, "source");
        sources.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        return this;
    }

    private static void run(String tool, List<String> first, List<String> then) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log);
        String[] arguments = Stream.concat(first.stream(), then.stream()).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments))
                .as(log::toString)
                .isZero();
    }
}
