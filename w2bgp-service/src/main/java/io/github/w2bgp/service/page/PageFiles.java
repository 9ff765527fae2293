package io.github.w2bgp.service.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.w2bgp.report.page.Assets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's files, those that it shares with the report among them. They hold nothing of any study. */
public final class PageFiles {
    /** The Content-Security-Policy: the page may load its own files and call its own server, and nothing else. */
    public static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final Pattern PATH = Pattern.compile("/page/([a-z]+(?:[.-][a-z]+)*\\.(html|js|css|txt))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "txt", "text/plain");

    /**
     * One file.
     *
     * @param type its Content-Type
     * @param bytes its content
     */
    public record File(String type, byte[] bytes) {}

    private PageFiles() {}

    /** Returns the file at a request's path: {@code /} or {@code /page/NAME}. */
    public static Optional<File> find(String path) {
        Matcher matcher = PATH.matcher(path.equals("/") ? "/page/index.html" : path);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String name = matcher.group(1);
        return own(name)
                .or(() -> Assets.find(name).map(text -> text.getBytes(UTF_8)))
                .map(bytes -> new File(TYPES.get(matcher.group(2)) + "; charset=utf-8", bytes));
    }

    private static Optional<byte[]> own(String name) {
        try (InputStream in = PageFiles.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
