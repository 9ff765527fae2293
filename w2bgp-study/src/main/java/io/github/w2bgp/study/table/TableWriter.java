package io.github.w2bgp.study.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.Cells;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes trials as CSV that a spreadsheet can open, and an import can read back. */
public final class TableWriter {
    private TableWriter() {}

    /** Returns trials to be run: their numbers, their sources if there are any, the parameters and the result. */
    public static String worksheet(Definition definition, List<Trial> trials) {
        return write(
                definition, trials, definition.hasSources() ? List.of("trial", "source") : List.of("trial"), false);
    }

    /** Returns {@code trial,state,source}, the parameters, the result and, if wanted, {@code reason}. */
    public static String listing(Definition definition, List<Trial> trials, boolean withReasons) {
        return write(definition, trials, List.of("trial", "state", "source"), withReasons);
    }

    private static String write(Definition definition, List<Trial> trials, List<String> leading, boolean withReasons) {
        List<String> parameters = definition.parameterNames();
        List<String> header = new ArrayList<>(leading);
        header.addAll(parameters);
        header.add(definition.objective());
        if (withReasons) {
            header.add("reason");
        }
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(header.stream().map(Cells::guard).toList());
            for (Trial trial : trials) {
                Map<String, String> own = Map.of(
                        "trial", Long.toString(trial.id()),
                        "state", trial.state().toString(),
                        "source", definition.sourceOf(trial));
                List<String> cells =
                        new ArrayList<>(leading.stream().map(own::get).toList());
                parameters.forEach(name -> cells.add(trial.point().text(name)));
                cells.add(
                        trial.value().isPresent() ? Numbers.format(trial.value().getAsDouble()) : "");
                if (withReasons) {
                    cells.add(trial.reason());
                }
                csv.writeRecord(cells.stream().map(Cells::guard).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
