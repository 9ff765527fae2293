package io.github.w2bgp.cli.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.text.Cells;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A command that asks a study's model something, and prints the answer as CSV or as one JSON object a line. */
abstract class ModelCommand extends StudyCommand {
    @Option(names = "--json", description = "Print one JSON object a line, not CSV.")
    boolean json;

    static Posterior posterior(Study study) {
        return study.snapshot()
                .posterior()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the study has no result" + (study.definition().hasSources() ? " on its ground truth" : "")
                                + " yet, and so no model; run it, or tell or import some"));
    }

    static void printCsv(List<String> header, Stream<List<String>> rows, PrintWriter out) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        Stream.concat(Stream.of(header), rows)
                .forEach(row -> csv.writeRecord(row.stream().map(Cells::guard).toList()));
        try {
            csv.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
