package io.github.w2bgp.cli.report;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.cli.common.ReadingOptions;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.json.Json;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code predict} command. */
@Command(name = "predict", description = "Show the model's mean and standard deviation at given points.")
public final class PredictCommand extends ModelCommand {
    private static final int SHOWN_NOTES = 10;

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "A value for each parameter.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--from", paramLabel = "TRIAL", description = "Take the values that are not given from this trial.")
    private Optional<Long> from = Optional.empty();

    @Option(names = "--points", paramLabel = "FILE", description = "A table of points, as CSV or .xlsx.")
    private Optional<Path> file = Optional.empty();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    protected void run(Study study, PrintWriter out, PrintWriter err) {
        List<Point> points = points(study, err);
        Map<Outcome, Posterior> posteriors = posteriors(study, err);
        Stream.concat(
                        points.stream().flatMap(point -> study.definition().departures(point).stream()),
                        untried(study, points))
                .distinct()
                .limit(SHOWN_NOTES)
                .forEach(doubt -> err.println("Note: " + doubt + "; predicted all the same"));
        List<Prediction> predictions = points.stream()
                .map(point -> new Prediction(study.definition(), point, new LinkedHashMap<>()))
                .toList();
        posteriors.forEach((outcome, posterior) -> {
            Iterator<Gaussian> beliefs = posterior.predict(points).iterator();
            predictions.forEach(prediction -> prediction.outcomes().put(outcome, beliefs.next()));
        });
        if (json) {
            predictions.forEach(prediction -> out.println(Json.write(prediction.json())));
        } else {
            printCsv(
                    Prediction.header(study.definition(), posteriors.keySet()),
                    predictions.stream().map(Prediction::cells),
                    out);
        }
    }

    /** The model borrows from the other choices for one that has no result, and may be far too sure of it. */
    private static Stream<String> untried(Study study, List<Point> points) {
        Set<Map.Entry<String, Object>> tried = study.trials().stream()
                .filter(trial -> trial.value().isPresent())
                .flatMap(trial -> trial.point().asMap().entrySet().stream())
                .collect(Collectors.toSet());
        return points.stream()
                .flatMap(point -> point.asMap().entrySet().stream())
                .filter(setting -> setting.getValue() instanceof String && !tried.contains(setting))
                .map(setting ->
                        "no result has " + Words.quote(setting.getValue().toString()) + " for "
                                + Words.quote(setting.getKey()) + ", so its effect is unknown");
    }

    private List<Point> points(Study study, PrintWriter err) {
        PointReader reader = new PointReader(study.definition());
        if (file.isEmpty()) {
            return List.of(reader.typed(settings, from.map(study::trial).map(Trial::point)));
        }
        if (from.isPresent() || !settings.isEmpty()) {
            throw new IllegalArgumentException("give either --points FILE, or one point by NAME=VALUE and --from");
        }
        Path path = file.get();
        return reading.read(options -> {
            Table table = Table.readPoints(path, study.definition(), options);
            table.notes().stream().map(ReadingOptions::withFlags).forEach(err::println);
            return reader.tabled(table);
        });
    }
}
