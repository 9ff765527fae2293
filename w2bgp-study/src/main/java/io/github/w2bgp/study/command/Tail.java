package io.github.w2bgp.study.command;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The end of a text of any length, and the last match of some patterns in all of it, in bounded memory. Thread-safe. */
final class Tail {
    /** The longest last line, and the longest match, in characters. */
    private static final int KEPT = 1 << 18;

    private static final int LONGEST_BLANK = 1024;
    private static final int LONGEST_EXCERPT = 4096;
    private static final int EXCERPT_LINES = 20;
    private static final Pattern COLOURS = Pattern.compile("\\e\\[[0-9;?]*+[A-Za-z]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\uFEFF&&[^\\t\\r\\n]]");

    private final Map<String, Pattern> patterns;
    private final Map<String, String> matches = new HashMap<>();
    private final StringBuilder kept = new StringBuilder();
    private int blankRun;
    private long length;

    Tail(Map<String, Pattern> patterns) {
        this.patterns = patterns;
    }

    /** Reads a text to its end. */
    void read(Reader text) throws IOException {
        char[] buffer = new char[8192];
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            append(buffer, count);
        }
    }

    private synchronized void append(char[] characters, int count) {
        length += count;
        for (int i = 0; i < count; i++) {
            // However much blank space follows the result, it must not push the result out.
            blankRun = Character.isWhitespace(characters[i]) ? Math.min(blankRun + 1, LONGEST_BLANK) : 0;
            if (blankRun < LONGEST_BLANK) {
                kept.append(characters[i]);
            } else if (characters[i] == '\n') {
                kept.setCharAt(kept.length() - 1, '\n');
            }
        }
        if (kept.length() > 4 * KEPT) {
            dropStart();
        }
    }

    private void dropStart() {
        int lastEnd = Math.max(kept.lastIndexOf("\n"), kept.lastIndexOf("\r"));
        int cut = kept.length() - KEPT;
        // A line that is still being written is matched later, unless its start is about to go.
        match(lastEnd < cut ? kept.toString() : kept.substring(0, lastEnd));
        int lineStart = Math.max(kept.lastIndexOf("\n", cut), kept.lastIndexOf("\r", cut)) + 1;
        if (cut - lineStart < KEPT) {
            kept.delete(0, lineStart);
        } else {
            // The dots keep the rest of a cut line from passing for a number.
            kept.replace(0, cut, "...");
        }
    }

    private void match(String raw) {
        String text = patterns.isEmpty() ? "" : clean(raw);
        patterns.forEach((name, pattern) -> {
            Matcher matcher = pattern.matcher(text);
            while (matcher.find()) {
                matches.put(
                        name,
                        String.valueOf(matcher.group(matcher.groupCount())).strip());
            }
        });
    }

    /** Returns how many characters have been read. */
    synchronized long length() {
        return length;
    }

    /** Returns each pattern's last match, if it has one. */
    synchronized Map<String, String> matches() {
        match(kept.toString());
        return Map.copyOf(matches);
    }

    /** Returns the last line that is not blank, or nothing. */
    synchronized String lastLine() {
        List<String> lines = lines(kept.toString());
        return lines.isEmpty() ? "" : lines.get(lines.size() - 1).strip();
    }

    /** Returns the last few lines that are not blank, for a failure's reason. */
    synchronized List<String> excerpt() {
        int start = kept.length() - LONGEST_EXCERPT;
        List<String> lines = lines(start > 0 ? "..." + kept.substring(start) : kept.toString());
        return lines.subList(Math.max(0, lines.size() - EXCERPT_LINES), lines.size());
    }

    private static List<String> lines(String raw) {
        return clean(raw)
                .lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String clean(String raw) {
        return INVISIBLE.matcher(COLOURS.matcher(raw).replaceAll("")).replaceAll("");
    }
}
