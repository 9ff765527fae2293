package io.github.w2bgp.cli.report;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.cli.common.ReadingOptions;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.text.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
        points.stream()
                .flatMap(point -> study.definition().departures(point).stream())
                .distinct()
                .limit(SHOWN_NOTES)
                .forEach(departure -> err.println("Note: " + departure + "; predicted all the same"));
        List<Gaussian> predictions = posterior(study).predict(points);
        IntStream indices = IntStream.range(0, points.size());
        if (json) {
            indices.forEach(i -> out.println(Json.write(fields(points.get(i), predictions.get(i)))));
        } else {
            printCsv(header(study.definition()), indices.mapToObj(i -> row(points.get(i), predictions.get(i))), out);
        }
    }

    private List<Point> points(Study study, PrintWriter err) {
        PointReader reader = new PointReader(study.definition());
        if (file.isEmpty()) {
            return List.of(reader.typed(settings, from.map(study::trial).map(Trial::point)));
        }
        if (from.isPresent() || !settings.isEmpty()) {
            throw new IllegalArgumentException("give either --points FILE, or one point by NAME=VALUE and --from");
        }
        Table table = Table.readPoints(file.get(), study.definition(), reading.options());
        table.notes().forEach(err::println);
        return reader.tabled(table);
    }

    private static Map<String, Object> fields(Point point, Gaussian prediction) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("parameters", point.asMap());
        fields.put("mean", prediction.mean());
        fields.put("deviation", prediction.deviation());
        return fields;
    }

    private static List<String> header(Definition definition) {
        List<String> header = new ArrayList<>(definition.parameterNames());
        String prefix = header.contains("mean") || header.contains("deviation") ? "predicted_" : "";
        header.addAll(List.of(prefix + "mean", prefix + "deviation"));
        return header;
    }

    private static List<String> row(Point point, Gaussian prediction) {
        return Stream.concat(
                        point.asMap().keySet().stream().map(point::text),
                        Stream.of(prediction.mean(), prediction.deviation()).map(Numbers::format))
                .toList();
    }
}
