package io.github.w2bgp.cli.study;

import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.status.Outliers;
import io.github.w2bgp.study.status.TrialUpdate;
import io.github.w2bgp.study.text.NumberStyle;
import io.github.w2bgp.study.text.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code tell} command. */
@Command(name = "tell", description = "Record how a trial ended.")
public final class TellCommand extends StudyCommand {
    @Parameters(index = "1", paramLabel = "TRIAL", description = "The trial's number.")
    private long id;

    @Parameters(
            index = "2..*",
            paramLabel = "[NAME=]VALUE",
            description =
                    "The result, or outcomes by name; NAME_sem is a standard error. A result of NaN or inf is a failure; with --replace, NaN blanks another outcome.")
    private List<String> values = new ArrayList<>();

    @Option(names = "--failed", description = "It gave no result; suggestions will steer away from its point.")
    private boolean failed;

    @Option(names = "--abandoned", description = "It cannot be done now; it is no failure, and other points come next.")
    private boolean abandoned;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why it failed or was abandoned.")
    private Optional<String> reason = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter's value as it was really run; repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--replace", description = "Correct a trial that has already ended.")
    private boolean replace;

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        Definition definition = study.definition();
        Map<String, String> outcomes = outcomes(definition.objective());
        if ((failed && abandoned) || (outcomes.isEmpty() && settings.isEmpty() && !failed && !abandoned)) {
            throw new IllegalArgumentException("give one of a VALUE, --failed and --abandoned");
        }
        Optional<Trial.State> ending =
                Optional.of(failed ? Trial.State.FAILED : Trial.State.ABANDONED).filter(state -> failed || abandoned);
        Trial trial = new TrialUpdate(outcomes, ending, reason, settings).tell(study, id, replace);
        err.println("Recorded " + trial);
        if (!settings.isEmpty()) {
            definition
                    .departures(trial.point())
                    .forEach(departure -> err.println("Note: " + departure + "; kept as data"));
        }
        if (!outcomes.isEmpty()) {
            Outliers.of(trial, study.trials(), definition)
                    .forEach(outlier ->
                            err.println("Warning: " + outlier + ". If it is a slip, tell it again with --replace"));
        }
        outcomes.forEach((name, value) -> {
            if (NumberStyle.isNotFinite(value) && !name.equals(definition.objective())) {
                err.println("Note: " + name + " is " + Words.quote(value) + ", which is no measurement"
                        + (trial.outcomes().containsKey(name) ? "; it keeps its value, unless you add --replace" : ""));
            }
        });
        List<String> lacking = new TrialText(definition).lacking(trial);
        if (!lacking.isEmpty()) {
            err.println("Note: it has no " + Words.list(lacking) + " yet; a later tell or import can add that");
        } else if (trial.state() == Trial.State.PENDING) {
            err.println("Note: it is pending until it has its " + definition.objective());
        }
    }

    private Map<String, String> outcomes(String objective) {
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (String value : values) {
            if (value.startsWith("--")) {
                throw new IllegalArgumentException(
                        "unknown option " + Words.quote(value) + "; see 'w2bgp tell --help'");
            }
            int equals = value.lastIndexOf('=');
            String name = equals < 0 ? objective : value.substring(0, equals).strip();
            if (outcomes.put(name, value.substring(equals + 1)) != null) {
                throw new IllegalArgumentException(
                        "there are two values for " + Words.quote(name) + "; give each outcome once, as NAME=VALUE");
            }
        }
        return outcomes;
    }
}
