package io.github.w2bgp.report.chart;

import io.github.w2bgp.report.page.Html;
import java.util.List;

/**
 * What a chart shows. The page's scripts decide how it looks.
 *
 * @param caption what it shows, in words; also its text alternative
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, from back to front
 */
public record Chart(String caption, Axis x, Axis y, List<Series> series) {
    /** Returns small charts of one kind in a grid. */
    public static Html multiples(List<Chart> charts) {
        return Html.of(
                "<div class=\"multiples\">\n{}</div>\n",
                charts.stream().map(Chart::html).toList());
    }

    /** Returns the figure. */
    public Html html() {
        return Html.of("""
                <figure data-chart="{}">
                <figcaption>{}</figcaption>
                <div class="frame"><div class="y-label">{}</div><div class="plot" role="img" aria-label="{}"></div>\
                <div class="x-label">{}</div></div>
                </figure>
                """, ChartJson.of(this), caption, y.label(), y.label() + " against " + x.label(), x.label());
    }
}
