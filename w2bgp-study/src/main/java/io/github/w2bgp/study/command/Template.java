package io.github.w2bgp.study.command;

import io.github.w2bgp.study.text.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file with placeholders. Filling it in keeps its encoding, its line ends and its right to be executed. */
record Template(Path file, String text, Charset encoding) {
    private static final int MAX_MEBIBYTES = 64;

    static Template read(Path file) {
        byte[] bytes = TextFiles.read(file, MAX_MEBIBYTES);
        // Latin-1 gives every byte back as it was, and so do these two with a byte-order mark.
        Charset encoding = TextFiles.unicode(bytes).orElse(StandardCharsets.ISO_8859_1);
        if (encoding.equals(StandardCharsets.UTF_16)) {
            encoding = bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return new Template(file, new String(bytes, encoding), encoding);
    }

    void write(Path target, TrialValues values) throws IOException {
        // It may have come with a copied folder, and be read-only.
        Files.deleteIfExists(target);
        Files.writeString(target, values.text(text), encoding);
        if (Files.isExecutable(file) && !target.toFile().setExecutable(true)) {
            throw new IOException(target + " cannot be made executable");
        }
    }
}
