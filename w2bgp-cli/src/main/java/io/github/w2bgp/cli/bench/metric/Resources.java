package io.github.w2bgp.cli.bench.metric;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.w2bgp.api.space.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Reads the tables of recorded figures that ship with the command line. */
public final class Resources {
    private Resources() {}

    /** Returns the rows of a table beside a class. */
    public static List<NamedCsvRecord> rows(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name));
                CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                        .commentStrategy(CommentStrategy.SKIP)
                        .ofNamedCsvRecord(in)) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a cell's number, or NaN. */
    public static double number(NamedCsvRecord row, String column) {
        return Numbers.parse(row.getField(column)).orElse(Double.NaN);
    }
}
