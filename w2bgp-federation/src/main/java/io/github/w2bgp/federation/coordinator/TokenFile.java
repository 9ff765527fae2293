package io.github.w2bgp.federation.coordinator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a file of tokens. An error never quotes a line, since any word of it may be a token. */
final class TokenFile {
    private static final int MOST_BYTES = 1 << 20;
    // A byte-order mark counts as a space, which also covers files that were joined end to end.
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x{FEFF}]+");

    private TokenFile() {}

    static List<Tokens.Entry> read(Path file) {
        List<String> lines = text(file).lines().toList();
        List<Tokens.Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String where = file + ", line " + (i + 1);
            List<String> words = SPACES.splitAsStream(lines.get(i))
                    .filter(word -> !word.isEmpty())
                    .takeWhile(word -> !word.startsWith("#"))
                    .toList();
            if (words.size() == 2) {
                entries.add(new Tokens.Entry(where, words.get(0), words.get(1)));
            } else if (!words.isEmpty()) {
                throw new IllegalArgumentException(
                        where + ": expected two words, a name and a token, but found " + words.size());
            }
        }
        return entries;
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IllegalArgumentException(file + ": a file of tokens may have at most 1 MiB");
            }
            return charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(file + ": the text is neither UTF-8 nor UTF-16; save it as UTF-8", e);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(file + ": there is no such file", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": cannot be read: " + e, e);
        }
    }

    /** Neither byte of a UTF-16 byte-order mark occurs in UTF-8. */
    private static Charset charset(byte[] bytes) {
        boolean marked = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        return marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}
