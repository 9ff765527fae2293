package io.github.w2bgp.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded damage to valid input, for the parsers' property tests. */
public final class Mutations {
    private static final String SPECIAL = "{}[]:,;-+#&*!|>'\"%@`?\\ \t\r\n0e.<=/";

    private Mutations() {}

    public static byte[] of(byte[] valid, long seed) {
        Random random = new Random(seed);
        StringBuilder bytes = new StringBuilder(new String(valid, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !bytes.isEmpty(); edits--) {
            int start = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), start + 1 + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> bytes.delete(start, end);
                case 1 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(start, end));
                case 2 -> bytes.insert(start, SPECIAL.charAt(random.nextInt(SPECIAL.length())));
                default -> bytes.setCharAt(start, (char) random.nextInt(256));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Checks that a reader either accepts the content or refuses it as bad input, naming the file. */
    public static void assertReadOrRefused(byte[] content, Consumer<Path> reader) throws IOException {
        Path file = Files.write(Files.createTempFile("mutated", ""), content);
        try {
            reader.accept(file);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageStartingWith(file + ":");
        } finally {
            Files.delete(file);
        }
    }
}
