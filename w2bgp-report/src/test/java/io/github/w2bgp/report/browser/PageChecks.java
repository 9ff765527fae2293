package io.github.w2bgp.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.browser.Chromium;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The checks that every page must pass in a browser. */
public final class PageChecks {
    public static final int DESKTOP = 1200;
    public static final int PHONE = 360;

    // The series that have something to draw, but no visible shape of their colour; for a contour, its brightest.
    private static final String UNDRAWN = """
            [...document.querySelectorAll("figure[data-chart]")].flatMap(figure => {
              const shapes = [...figure.querySelectorAll(".plot svg :is(path, polygon, line)")].filter(shape => {
                const box = shape.getBoundingClientRect();
                return box.width + box.height > 0 && shape.getAttribute("fill-opacity") !== "0";
              });
              const colours = shapes.flatMap(shape => [shape.getAttribute("fill"), shape.getAttribute("stroke")]);
              return JSON.parse(figure.dataset.chart).series
                .filter(series => (series.y ?? series.x).some(value => value !== null && (value || series.kind !== "bars")))
                .map(series => series.kind === "contour" ? "rgb(253,231,37)" : series.colour)
                .filter(colour => !colours.includes(colour))
                .map(colour => figure.querySelector("figcaption").textContent + " lacks " + colour);
            })""";

    private PageChecks() {}

    /** Opens a page, and checks that it draws every series, logs nothing, fetches nothing and fits the window. */
    public static void openSound(Chromium browser, Path page, int width) throws IOException {
        browser.open(page, width);
        assertThat(browser.evaluate(UNDRAWN)).isEqualTo(List.of());
        assertThat(browser.texts("svg text")).noneMatch(label -> label.matches(".*(NaN|undefined|Infinity).*"));
        assertThat(browser.texts(".x-label, .y-label")).noneMatch(String::isEmpty);
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }
}
