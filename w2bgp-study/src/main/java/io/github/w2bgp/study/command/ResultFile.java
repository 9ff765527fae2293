package io.github.w2bgp.study.command;

import io.github.w2bgp.study.text.TextFiles;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file that holds a result only if it is written after this object is made. */
final class ResultFile {
    private static final int LONGEST_DOCUMENT = 16 << 20;
    // FAT counts time in steps of two seconds.
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(3);

    private final Path file;
    private final Optional<FileTime> stale;

    /** A file that is already there stays, since a program may append to it. */
    ResultFile(Path file) throws IOException {
        this.file = file;
        Instant distinct = Instant.now().minus(COARSEST_CLOCK);
        if (modified().filter(time -> time.toInstant().isAfter(distinct)).isPresent()) {
            Files.setLastModifiedTime(file, FileTime.from(distinct));
        }
        stale = modified();
    }

    private Optional<FileTime> modified() throws IOException {
        return Files.isRegularFile(file) ? Optional.of(Files.getLastModifiedTime(file)) : Optional.empty();
    }

    /** Reads the file: as one JSON object if it is one, and otherwise as a program's output. */
    Printout read(Map<String, Pattern> patterns) throws IOException {
        Optional<FileTime> modified = modified();
        if (modified.isEmpty() || modified.equals(stale)) {
            throw new IOException("the command did not write its result file, " + file
                    + (modified.isEmpty() ? "" : "; the one there is older than this attempt"));
        }
        Optional<String> whole = Files.size(file) > LONGEST_DOCUMENT ? Optional.empty() : Optional.of(text());
        Tail tail = new Tail(patterns);
        try (Reader text = whole.isPresent()
                ? new StringReader(whole.get())
                : new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            tail.read(text);
        }
        return new Printout(String.valueOf(file.getFileName()), tail, patterns, whole);
    }

    private String text() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return TextFiles.decode(bytes, TextFiles.unicode(bytes).orElse(TextFiles.LEGACY));
    }
}
