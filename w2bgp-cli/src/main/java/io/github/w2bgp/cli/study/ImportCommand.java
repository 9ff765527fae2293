package io.github.w2bgp.cli.study;

import io.github.w2bgp.study.ImportMode;
import io.github.w2bgp.study.Imported;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.table.TableOptions;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(
        name = "import",
        description = "Record results from a table: the filled-in output of ask, or earlier experiments.")
public final class ImportCommand extends StudyCommand {
    private static final int SHOWN_NOTES = 200;

    @Parameters(index = "1", paramLabel = "FILE", description = "The table, as CSV or .xlsx.")
    private Path file = Path.of("");

    @Option(names = "--replace", description = "Correct trials that have already ended.")
    private boolean replace;

    @Option(
            names = "--add",
            description = "Ignore the column 'trial': every row is an experiment that was not asked for.")
    private boolean add;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "Where the table has a parameter or the result; repeatable.")
    private Map<String, String> headings = new LinkedHashMap<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark, '.' or ','. Default: detected.")
    private Optional<Character> decimalMark = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, such as windows-1250. Default: detected.")
    private Optional<Charset> encoding = Optional.empty();

    @Override
    void run(Study study, PrintWriter out, PrintWriter err) {
        Imported imported = study.importTable(file, tableOptions(), mode());
        imported.notes().stream().limit(SHOWN_NOTES).forEach(err::println);
        if (imported.notes().size() > SHOWN_NOTES) {
            err.println("... and " + (imported.notes().size() - SHOWN_NOTES) + " more");
        }
        out.println(imported.added() + " added, " + imported.updated() + " updated, " + imported.unchanged()
                + " unchanged");
    }

    private ImportMode mode() {
        if (replace && add) {
            throw new IllegalArgumentException(
                    "--replace needs the column 'trial', which --add ignores; give one of them");
        }
        return replace ? ImportMode.REPLACE : add ? ImportMode.ADD : ImportMode.TELL;
    }

    private TableOptions tableOptions() {
        TableOptions table = encoding.map(TableOptions.DETECT::withEncoding).orElse(TableOptions.DETECT);
        table = decimalMark.map(table::withDecimalMark).orElse(table);
        for (Map.Entry<String, String> heading : headings.entrySet()) {
            table = table.withHeading(heading.getKey(), heading.getValue());
        }
        return table;
    }
}
