package io.github.w2bgp.core.guard;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** Where a class came from. */
public final class Origin {
    private Origin() {}

    /** Returns the path of the jar or folder that holds a class, or else the name of the class. */
    public static String of(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(Origin::path)
                .orElse(type.getName());
    }

    private static String path(URL location) {
        try {
            return location.getProtocol().equals("file")
                    ? Path.of(location.toURI()).normalize().toString()
                    : location.toString();
        } catch (URISyntaxException | IllegalArgumentException e) {
            // Some class loaders hand out file URLs that were never escaped.
            return location.getPath();
        }
    }
}
