package io.github.w2bgp.report.chart;

import io.github.w2bgp.json.Json;
import io.github.w2bgp.report.page.Digits;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Charts as the JSON that the scripts read, whose types are in charts.d.ts. */
final class ChartJson {
    // Finer than any screen, and a third of the size of all 17 digits.
    private static final int DIGITS = 5;
    private static final double RESOLUTION = 1e-4;

    private ChartJson() {}

    static String of(Chart chart) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("x", fields(chart.x()));
        fields.put("y", fields(chart.y()));
        fields.put("series", chart.series().stream().map(ChartJson::fields).toList());
        return Json.write(fields);
    }

    static Map<String, Object> fields(Axis axis) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("label", axis.label());
        fields.put("scale", axis.scale().name().toLowerCase(Locale.ROOT));
        fields.put("exact", axis.exact());
        fields.put("low", axis.low());
        fields.put("high", axis.high());
        fields.put("levels", axis.levels());
        return fields;
    }

    static Map<String, Object> fields(String name, Ink ink) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        fields.put("colour", ink.colour);
        fields.put("dash", ink.dash);
        fields.put("symbol", ink.symbol);
        return fields;
    }

    private static Map<String, Object> fields(Series series) {
        Map<String, Object> fields = fields(series.name(), series.ink());
        fields.put("kind", series.kind());
        new TreeMap<>(series.columns()).forEach((name, column) -> fields.put(name, rounded(column)));
        return fields;
    }

    static List<Double> rounded(double[] column) {
        DoubleSummaryStatistics range =
                Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
        double resolution = RESOLUTION * (range.getMax() - range.getMin());
        return Arrays.stream(column)
                .map(value -> resolution > 0 && Double.isFinite(value)
                        ? Double.parseDouble(Digits.resolving(value, resolution, DIGITS))
                        : value)
                .boxed()
                .toList();
    }
}
