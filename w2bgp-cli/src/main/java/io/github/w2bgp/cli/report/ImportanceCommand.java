package io.github.w2bgp.cli.report;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Importance;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.text.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;

/** The {@code importance} command. */
@Command(name = "importance", description = "Rank the parameters by how much they move the model's prediction.")
public final class ImportanceCommand extends ModelCommand {
    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        boolean several = study.definition().outcomes().all().size() > 1;
        List<Map<String, Object>> rows = new ArrayList<>();
        posteriors(study, err).forEach((outcome, posterior) -> {
            List<Importance> ranking = posterior.importance();
            Optional<String> name = Optional.of(outcome.name()).filter(unused -> several);
            if (ranking.get(0).share() == 0) {
                err.println("Note: the model"
                        + name.map(own -> " of " + Words.quote(own)).orElse("")
                        + " is flat, so no parameter matters to it yet");
            }
            ranking.forEach(importance -> rows.add(fields(importance, name)));
        });
        if (json) {
            rows.forEach(row -> out.println(Json.write(row)));
        } else {
            printCsv(
                    List.copyOf(rows.get(0).keySet()),
                    rows.stream()
                            .map(row -> row.values().stream()
                                    .map(cell ->
                                            cell instanceof Double number ? Numbers.format(number) : cell.toString())
                                    .toList()),
                    out);
        }
    }

    private static Map<String, Object> fields(Importance importance, Optional<String> outcome) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("parameter", importance.parameter());
        fields.put("share", rounded(importance.share()));
        fields.put("total_effect", rounded(importance.totalEffect()));
        outcome.ifPresent(name -> fields.put("outcome", name));
        return fields;
    }

    // Further digits are the noise of the estimate.
    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
