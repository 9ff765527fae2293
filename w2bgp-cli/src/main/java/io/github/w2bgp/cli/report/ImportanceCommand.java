package io.github.w2bgp.cli.report;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Importance;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.text.Json;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** The {@code importance} command. */
@Command(name = "importance", description = "Rank the parameters by how much they move the model's prediction.")
public final class ImportanceCommand extends ModelCommand {
    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        List<Importance> ranking = posterior(study).importance();
        if (ranking.get(0).share() == 0) {
            err.println("Note: the model is flat, so no parameter matters to it yet");
        }
        if (json) {
            ranking.forEach(importance -> out.println(Json.write(fields(importance))));
        } else {
            printCsv(
                    List.copyOf(fields(ranking.get(0)).keySet()),
                    ranking.stream()
                            .map(importance -> List.of(
                                    importance.parameter(),
                                    Numbers.format(rounded(importance.share())),
                                    Numbers.format(rounded(importance.totalEffect())))),
                    out);
        }
    }

    private static Map<String, Object> fields(Importance importance) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("parameter", importance.parameter());
        fields.put("share", rounded(importance.share()));
        fields.put("total_effect", rounded(importance.totalEffect()));
        return fields;
    }

    // Further digits are the noise of the estimate.
    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
