package io.github.w2bgp.service.folder;

import io.github.w2bgp.study.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Turns the names and paths of requests into files of the folder. None leads outside it, nor to a hidden file.
 *
 * @param root the folder's real path
 */
record Confinement(Path root) {
    private static final int NAME_BYTES = 128;
    // What every common file system takes, which rules out the device names of Windows.
    private static final Pattern NAME = Pattern.compile("(?!(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))"
            + "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._()-]{0,63}(?<![ .])");
    private static final Pattern PATH = Pattern.compile("(\\./)?([^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*+(/|$))++");

    /** Refuses a name that a new file should not have. */
    static void checkNewName(String name) {
        if (!NAME.matcher(name).matches() || name.getBytes(StandardCharsets.UTF_8).length > NAME_BYTES) {
            throw new IllegalArgumentException("the name is " + Words.quote(name) + "; use up to 64 letters, digits,"
                    + " spaces and . _ - ( ), starting with a letter or digit");
        }
    }

    /** Returns the file that a relative path names, if it is one and lies in the folder when links are followed. */
    Optional<Path> find(String relative) {
        if (!PATH.matcher(relative).matches()) {
            return Optional.empty();
        }
        try {
            Path file = root.resolve(relative);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(root)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns whether anything has a name in the folder, be it a link that leads nowhere. */
    boolean isTaken(String name) {
        return Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }
}
