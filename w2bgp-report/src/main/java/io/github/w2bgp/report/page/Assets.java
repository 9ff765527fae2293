package io.github.w2bgp.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scripts and styles that draw sections. A report holds them all, and the service's page loads them by name. */
public final class Assets {
    private static final String LIBRARY = "echarts.min.js";
    private static final String NOTICES = "notices.txt";
    // Each comes after those that it imports.
    private static final List<String> MODULES = List.of(
            "dom.js",
            "tables.js",
            "axes.js",
            "contour.js",
            "series.js",
            "legend.js",
            "charts.js",
            "parallel.js",
            "explorer.js",
            "sections.js");
    private static final List<String> STYLES = List.of("page.css", "charts.css", "tables.css");
    private static final Pattern MODULE_SYNTAX = Pattern.compile("^import [^;]*;\n|^export ", Pattern.MULTILINE);

    private Assets() {}

    /** Returns the text of a script, a style sheet or the chart library's notices, by the name of its file. */
    public static Optional<String> find(String name) {
        return switch (name) {
            case LIBRARY -> Optional.of(library());
            case NOTICES -> Optional.of(notices());
            default ->
                Optional.of(name)
                        .filter(file -> MODULES.contains(file) || STYLES.contains(file))
                        .map(Assets::read);
        };
    }

    static String library() {
        return read("echarts/" + LIBRARY);
    }

    static String notices() {
        return join(Stream.of("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "zrender/LICENSE"));
    }

    static String styles() {
        return join(STYLES.stream());
    }

    /** Returns the modules as one script, since a page that is a single file cannot import. They then share a scope. */
    static String script() {
        return "\"use strict\";\n"
                + MODULE_SYNTAX.matcher(join(MODULES.stream())).replaceAll("")
                + "enhanceSections(document, \"svg\");\n";
    }

    private static String join(Stream<String> resources) {
        return resources.map(Assets::read).collect(Collectors.joining());
    }

    static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
            // A browser hashes a script after it has normalized the line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
