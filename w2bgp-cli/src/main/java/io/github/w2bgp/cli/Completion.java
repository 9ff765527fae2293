package io.github.w2bgp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it, and packs the script with the archives. */
public final class Completion {
    private Completion() {}

    /** Writes the script to the file that the one argument names. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), AutoComplete.bash("w2bgp", Main.everyCommand()));
    }
}
