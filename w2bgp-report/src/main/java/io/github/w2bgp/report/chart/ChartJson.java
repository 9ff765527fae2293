package io.github.w2bgp.report.chart;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.report.page.Digits;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A chart as the JSON that charts.js reads. */
final class ChartJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    // Finer than any screen, and a third of the size of all 17 digits.
    private static final int DIGITS = 5;
    private static final double RESOLUTION = 1e-4;

    private ChartJson() {}

    static String of(Chart chart) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject();
            write(json.writeName("x"), chart.x());
            write(json.writeName("y"), chart.y());
            json.writeArrayPropertyStart("series");
            chart.series().forEach(series -> write(json, series));
            json.writeEndArray().writeEndObject();
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, Axis axis) {
        json.writeStartObject()
                .writeStringProperty("label", axis.label())
                .writeStringProperty("scale", axis.scale().name().toLowerCase(Locale.ROOT))
                .writeBooleanProperty("exact", axis.exact());
        if (Double.isFinite(axis.low())) {
            json.writeNumberProperty("low", axis.low());
        }
        if (Double.isFinite(axis.high())) {
            json.writeNumberProperty("high", axis.high());
        }
        json.writeArrayPropertyStart("levels");
        axis.levels().forEach(json::writeString);
        json.writeEndArray().writeEndObject();
    }

    private static void write(JsonGenerator json, Series series) {
        json.writeStartObject()
                .writeStringProperty("kind", series.kind())
                .writeStringProperty("name", series.name())
                .writeStringProperty("colour", series.ink().colour)
                .writeStringProperty("dash", series.ink().dash)
                .writeStringProperty("symbol", series.ink().symbol);
        new TreeMap<>(series.columns()).forEach((name, column) -> write(json.writeName(name), column));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, double[] column) {
        DoubleSummaryStatistics range =
                Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
        double resolution = RESOLUTION * (range.getMax() - range.getMin());
        json.writeStartArray();
        for (double value : column) {
            if (!Double.isFinite(value)) {
                json.writeNull();
            } else {
                json.writeNumber(resolution > 0 ? Digits.resolving(value, resolution, DIGITS) : Numbers.format(value));
            }
        }
        json.writeEndArray();
    }
}
