package io.github.w2bgp.study.file;

import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.text.TextFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;

/** The text of a study file as people save and paste it. Whatever is guessed or looks like a slip gets a warning. */
public final class StudyText {
    private static final Logger LOG = Loggers.of(StudyText.class);
    private static final int MAX_MEBIBYTES = 1;

    private StudyText() {}

    /** Returns a file's text. */
    public static String read(Path path) {
        byte[] bytes = TextFiles.read(path, MAX_MEBIBYTES);
        Optional<Charset> encoding = TextFiles.unicode(bytes);
        if (encoding.isEmpty()) {
            LOG.warn("{} is not Unicode, so it is read as {}; save it as UTF-8", path, TextFiles.LEGACY);
        }
        return TextFiles.decode(bytes, encoding.orElse(TextFiles.LEGACY));
    }

    /** Returns what a reader makes of a text's tree. */
    public static <T> T parse(Path path, String text, Function<Node, T> reader) {
        if (text.length() > MAX_MEBIBYTES << 20) {
            throw new IllegalArgumentException(
                    path + ": the study is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
        try {
            return parseAsWritten(path, text, reader);
        } catch (IllegalArgumentException refused) {
            // Only now, since in a file that reads as it is such a space may be part of a stored choice.
            long line = TypingSlips.lineOfOddSpace(text).orElseThrow(() -> refused);
            LOG.warn("{}:{}: no-break or invisible spaces, from here on, are read as ordinary ones", path, line);
            return parseAsWritten(path, TypingSlips.withPlainSpaces(text), reader);
        }
    }

    private static <T> T parseAsWritten(Path path, String text, Function<Node, T> reader) {
        List<String> slips = new ArrayList<>();
        try {
            T read = reader.apply(Yaml.parse(path.toString(), text, slips::add));
            slips.forEach(LOG::warn);
            return read;
        } catch (IllegalArgumentException refused) {
            // A slip is often the cause of an error that makes no sense without it.
            throw slips.isEmpty()
                    ? refused
                    : new IllegalArgumentException(refused.getMessage() + "\n" + String.join("\n", slips), refused);
        }
    }
}
