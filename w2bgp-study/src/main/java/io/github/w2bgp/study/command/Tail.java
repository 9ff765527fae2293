package io.github.w2bgp.study.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** Drains a stream on a thread of its own and keeps only the end, so that a chatty program costs no memory. */
final class Tail {
    private static final int KEPT_CHARACTERS = 4096;
    // The stream stays open if the program leaves a child behind.
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final StringBuilder kept = new StringBuilder();
    private final Thread reader;
    private int blankRun;

    Tail(InputStream stream) {
        reader = new Thread(() -> drain(stream), "w2bgp-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits for the stream to end, and returns its last lines that are not blank, without control characters. */
    List<String> lastLines(int count) throws InterruptedException {
        reader.join(LINGER.toMillis());
        List<String> lines = text().replaceAll("\\e\\[[0-9;?]*+[A-Za-z]", "")
                .lines()
                .map(line -> line.replaceAll("[\\p{Cc}\\uFEFF&&[^\\t]]", "").stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }

    private void drain(InputStream stream) {
        char[] buffer = new char[KEPT_CHARACTERS];
        try (Reader in = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                append(buffer, read);
            }
        } catch (IOException closed) {
            // The process was killed; what has been read is all there is.
        }
    }

    private synchronized void append(char[] characters, int count) {
        for (int i = 0; i < count; i++) {
            // However much blank space follows the result, it must not push the result out.
            blankRun = Character.isWhitespace(characters[i]) ? Math.min(blankRun + 1, KEPT_CHARACTERS) : 0;
            if (blankRun < KEPT_CHARACTERS / 4) {
                kept.append(characters[i]);
            } else if (characters[i] == '\n') {
                kept.setCharAt(kept.length() - 1, '\n');
            }
        }
        if (kept.length() > KEPT_CHARACTERS) {
            // The dots keep the rest of a cut line from passing for a number.
            kept.replace(0, kept.length() - KEPT_CHARACTERS, "...");
        }
    }

    private synchronized String text() {
        return kept.toString();
    }
}
