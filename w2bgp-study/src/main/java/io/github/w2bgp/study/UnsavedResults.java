package io.github.w2bgp.study;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.table.TableWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Keeps a worker's results that its store could not take, in the log and in a table that can be imported. The table also
 * has the results that were last read, in case the store is gone for good.
 */
final class UnsavedResults {
    private static final Logger LOG = Loggers.of(UnsavedResults.class);

    private final Definition definition;
    private final Path folder;
    private final List<Trial> trials = new ArrayList<>();
    private @Nullable Path file;

    /** The table goes in the folder or, if that is gone or read-only, among the temporary files. */
    UnsavedResults(Definition definition, Path folder) {
        this.definition = definition;
        this.folder = folder;
    }

    void add(Trial trial, List<Trial> lastRead) {
        trials.add(trial);
        List<Trial> rows = Stream.concat(
                        lastRead.stream()
                                .filter(known -> known.state() != Trial.State.PENDING
                                        && known.state() != Trial.State.ABANDONED
                                        && trials.stream().noneMatch(unsaved -> unsaved.id() == known.id())),
                        trials.stream())
                .toList();
        try {
            if (file == null) {
                file = Files.isWritable(folder)
                        ? Files.createTempFile(folder, "unsaved-", ".csv")
                        : Files.createTempFile("w2bgp-unsaved-", ".csv");
            }
            Files.writeString(file, TableWriter.listing(definition, rows, true, true));
            LOG.error("not stored: {}. It is kept in {}; import that into the store, or into a new one", trial, file);
        } catch (IOException unwritable) {
            LOG.error("not stored, so tell it by hand: {}", trial);
        }
    }
}
