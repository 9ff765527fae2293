package io.github.w2bgp.cli.study;

import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.status.StudyStatus;
import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code status} command. */
@Command(name = "status", description = "Count the trials, and show the best one beside the model's best.")
public final class StatusCommand extends StudyCommand {
    @Option(names = "--json", description = "Print JSON, with the seed, settings and versions too.")
    private boolean json;

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        StudyStatus status = StudyStatus.of(study, options().file());
        out.println(json ? Json.write(status.json()) : StatusText.of(status, Optional.empty()));
    }
}
