package io.github.w2bgp.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * One HTML document that holds all it needs. Its security policy lets it fetch nothing, and run only its own scripts.
 *
 * @param title the title
 * @param summary a line below the title
 * @param sections the content
 */
public record Page(String title, String summary, List<Section> sections) {
    private static final List<String> SCRIPTS =
            List.of("dom.js", "tables.js", "axes.js", "contour.js", "series.js", "legend.js", "charts.js");
    private static final List<String> STYLES = List.of("page.css", "charts.css", "tables.css");
    private static final List<String> NOTICES =
            List.of("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "zrender/LICENSE");

    /** Returns the document. */
    public String html() {
        String library = read(List.of("echarts/echarts.min.js"));
        String script = "\"use strict\";\n" + read(SCRIPTS);
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src " + hash(library) + " " + hash(script);
        return Html.of(
                        read(List.of("page.html")),
                        policy,
                        title,
                        Html.code(read(STYLES)),
                        title,
                        summary,
                        sections.stream().map(Section::link).toList(),
                        sections.stream().map(Section::html).toList(),
                        read(NOTICES),
                        Html.code(library),
                        Html.code(script))
                .toString();
    }

    /** Writes the document as UTF-8, and creates missing folders. */
    public void write(Path file) throws IOException {
        // Unlike Files.writeString, this survives half a surrogate pair in a user's text.
        byte[] bytes = html().getBytes(UTF_8);
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(file, bytes);
    }

    private static String read(List<String> resources) {
        StringBuilder text = new StringBuilder();
        for (String resource : resources) {
            try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
                text.append(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A browser hashes a script after it has normalized the line ends.
        return text.toString().replace("\r\n", "\n");
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
