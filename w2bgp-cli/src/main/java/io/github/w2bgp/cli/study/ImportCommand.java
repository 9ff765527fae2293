package io.github.w2bgp.cli.study;

import io.github.w2bgp.cli.common.ReadingOptions;
import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.study.ImportMode;
import io.github.w2bgp.study.Imported;
import io.github.w2bgp.study.Study;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        Imported imported = study.importTable(file, reading.options(), mode());
        imported.notes().stream().limit(SHOWN_NOTES).forEach(err::println);
        if (imported.notes().size() > SHOWN_NOTES) {
            err.println("... and " + (imported.notes().size() - SHOWN_NOTES) + " more");
        }
        out.println(imported);
    }

    private ImportMode mode() {
        if (replace && add) {
            throw new IllegalArgumentException(
                    "--replace needs the column 'trial', which --add ignores; give one of them");
        }
        return replace ? ImportMode.REPLACE : add ? ImportMode.ADD : ImportMode.TELL;
    }
}
