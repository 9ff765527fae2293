package io.github.w2bgp.study.text;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them. */
public final class Durations {
    private static final Pattern PART = Pattern.compile("\\G\\s*+(\\d++(?:\\.\\d++)?+)\\s*+([a-z]*+)");
    private static final Duration LONGEST = Duration.ofDays(3650);

    private Durations() {}

    /**
     * Reads {@code 500ms}, {@code 30s}, {@code 10m}, {@code 1h30m} or {@code 2d}. A bare number is seconds.
     *
     * @throws IllegalArgumentException if the text is anything else, or not from a millisecond to ten years
     */
    public static Duration parse(String text) {
        String written = text.strip().toLowerCase(Locale.ROOT);
        Matcher part = PART.matcher(written);
        double millis = 0;
        int end = 0;
        while (part.find()) {
            boolean bare = part.group(2).isEmpty() && part.group().equals(written);
            millis += Double.parseDouble(part.group(1)) * millisIn(bare ? "s" : part.group(2));
            end = part.end();
        }
        if (end < written.length() || !(millis >= 1 && millis <= (double) LONGEST.toMillis())) {
            throw new IllegalArgumentException(
                    Words.quote(text) + " is not a time from 1ms to 3650d; write it like 500ms, 30s, 10m, 1h30m or 2d");
        }
        return Duration.ofMillis(Math.round(millis));
    }

    /** Writes a time so that {@link #parse} reads it. */
    public static String format(Duration time) {
        return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }

    private static double millisIn(String unit) {
        return switch (unit) {
            case "ms" -> 1;
            case "s", "sec", "second", "seconds" -> 1000;
            case "m", "min", "minute", "minutes" -> 60_000;
            case "h", "hour", "hours" -> 3_600_000;
            case "d", "day", "days" -> 86_400_000;
            default -> Double.NaN;
        };
    }
}
