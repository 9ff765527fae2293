package io.github.w2bgp.cli.study;

import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.cli.common.FederationOptions;
import io.github.w2bgp.cli.common.StudyCommand;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.StudyBuilder;
import io.github.w2bgp.study.status.TrialJson;
import io.github.w2bgp.study.status.TypedValues;
import io.github.w2bgp.study.table.TableWriter;
import io.github.w2bgp.study.text.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code ask} command. */
@Command(name = "ask", description = "Suggest new trials, as CSV with an empty column for each outcome.")
public final class AskCommand extends StudyCommand {
    @Option(names = "-n", paramLabel = "N", description = "How many. Default: the study's batch.")
    private Optional<Integer> count = Optional.empty();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed. Default: the file's, else the stored one, else 0.")
    private Optional<Long> seed = Optional.empty();

    @Option(
            names = "--fix",
            paramLabel = "NAME=VALUE",
            description = "Hold a parameter at a value in these trials; repeatable.")
    private List<String> fixed = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Mixin
    private FederationOptions federation = new FederationOptions();

    @Override
    protected StudyBuilder configure(StudyBuilder builder) {
        seed.ifPresent(builder::seed);
        return federation.consult(builder);
    }

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        int wanted = count.orElse(options().file().batch());
        List<Trial> trials = ask(study, wanted, err);
        if (json) {
            trials.forEach(trial -> out.println(Json.write(TrialJson.request(study.definition(), trial))));
        } else {
            out.print(TableWriter.worksheet(study.definition(), trials));
        }
        if (trials.size() < wanted) {
            err.println("Only " + trials.size() + " of " + wanted + ": with these, every point"
                    + sharing(study.definition().space(), trials) + " has been tried.");
        }
    }

    /** Names the values that confined an ask, since another may find points at others. */
    private String sharing(SearchSpace space, List<Trial> trials) {
        Map<String, String> held = held();
        List<String> values = space.parameters().stream()
                .map(Parameter::name)
                .filter(name -> held.containsKey(name) || space.perBatch().contains(name))
                .flatMap(name -> trials.stream()
                        .filter(trial -> trial.has(name))
                        .limit(1)
                        .map(trial -> name + " = " + trial.point().text(name)))
                .toList();
        return values.isEmpty() ? "" : " with " + String.join(" and ", values);
    }

    private Map<String, String> held() {
        Map<String, String> held = new LinkedHashMap<>();
        for (String setting : fixed) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("--fix is " + Words.quote(setting) + "; write it as NAME=VALUE");
            }
            if (held.put(parts[0], parts[1]) != null) {
                throw new IllegalArgumentException(
                        "--fix holds " + Words.quote(parts[0]) + " twice; ask once for each value");
            }
        }
        return held;
    }

    @SuppressWarnings("try") // The notice works by being open.
    private List<Trial> ask(Study study, int wanted, PrintWriter err) {
        try (WaitNotice notice = new WaitNotice(err, "Choosing " + Words.count(wanted, "trial"), WaitNotice.SECOND)) {
            return study.ask(wanted, TypedValues.settings(study.definition(), held()));
        }
    }
}
