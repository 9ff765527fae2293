package io.github.w2bgp.service.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all, and has it on disk on return: write aside, fsync, rename, fsync the folder. */
final class DurableFiles {
    private DurableFiles() {}

    /** Writes a file that must not exist. */
    static void create(Path file, byte[] content) {
        write(file, content, false);
    }

    /** Overwrites a file, which keeps its permissions and the links to it. */
    static void replace(Path file, byte[] content) {
        write(file, content, true);
    }

    private static void write(Path file, byte[] content, boolean replace) {
        try {
            Path target = replace ? file.toRealPath() : file;
            Path aside = target.resolveSibling(".w2bgp-" + UUID.randomUUID());
            try {
                if (replace) {
                    Files.copy(target, aside, StandardCopyOption.COPY_ATTRIBUTES);
                }
                Files.write(aside, content);
                try (FileChannel channel = FileChannel.open(aside, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                if (replace) {
                    Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(aside, target);
                }
            } finally {
                Files.deleteIfExists(aside);
            }
            forceFolder(target.resolveSibling(""));
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be written: " + e, e);
        }
    }

    private static void forceFolder(Path folder) throws IOException {
        // Windows cannot open a folder, and journals a rename by itself.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }
}
