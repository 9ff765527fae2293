package io.github.w2bgp.report.chart;

import io.github.w2bgp.json.Json;
import io.github.w2bgp.report.page.Html;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table of trials that explorer.js draws as a scatter plot and in parallel coordinates, on axes of the reader's choice.
 *
 * @param columns what can be an axis; the first has the trials' ids
 * @param groups the rows, from back to front
 * @param x the column that the scatter plot has across at first
 * @param y the one that it has upright
 */
public record Explorer(List<Column> columns, List<Group> groups, int x, int y) {
    /**
     * One column.
     *
     * @param axis its name and scale
     * @param values one for each row, NaN for none; not copied
     * @param shown whether the parallel coordinates have it at first
     */
    public record Column(Axis axis, double[] values, boolean shown) {}

    /**
     * A run of rows that are drawn alike.
     *
     * @param name its entry in the legend
     * @param ink its colour, dashes and symbol
     * @param first its first row
     * @param count how many it has
     */
    public record Group(String name, Ink ink, int first, int count) {}

    /** Returns the element that the script fills. */
    public Html html() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("axes", columns.stream().map(Explorer::fields).toList());
        fields.put("groups", groups.stream().map(Explorer::fields).toList());
        fields.put("x", x);
        fields.put("y", y);
        return Html.of("<div class=\"explorer\" data-explorer=\"{}\"></div>\n", Json.write(fields));
    }

    private static Map<String, Object> fields(Column column) {
        Map<String, Object> fields = ChartJson.fields(column.axis);
        fields.put("values", ChartJson.rounded(column.values));
        fields.put("shown", column.shown);
        return fields;
    }

    private static Map<String, Object> fields(Group group) {
        Map<String, Object> fields = ChartJson.fields(group.name, group.ink);
        fields.put(
                "rows",
                IntStream.range(group.first, group.first + group.count).boxed().toList());
        return fields;
    }
}
