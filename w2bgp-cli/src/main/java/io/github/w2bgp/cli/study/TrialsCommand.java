package io.github.w2bgp.cli.study;

import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.status.TrialJson;
import io.github.w2bgp.study.table.TableWriter;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code trials} command. */
@Command(name = "trials", description = "List every trial, as CSV.")
public final class TrialsCommand extends StudyCommand {
    @Option(names = "--reasons", description = "Add a column that says why a trial failed or was abandoned.")
    private boolean reasons;

    @Option(names = "--times", description = "Add when each trial's command started, and for how many seconds it ran.")
    private boolean times;

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        if (json) {
            study.trials()
                    .forEach(trial -> out.println(Json.write(
                            times
                                    ? TrialJson.timed(study.definition(), trial)
                                    : TrialJson.whole(study.definition(), trial))));
        } else {
            out.print(TableWriter.listing(study.definition(), study.trials(), reasons, times));
        }
    }
}
