package io.github.w2bgp.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What tests in a browser share: one browser for the class, and the checks that every page must pass. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BrowserTest {
    protected static final int DESKTOP = 1200;
    protected static final int PHONE = 360;

    // The series that have something to draw, but no visible shape of their colour; for a contour, its brightest.
    private static final String UNDRAWN = """
            [...document.querySelectorAll("figure")].flatMap(figure => {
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

    @TempDir
    protected static Path folder;

    protected Chromium browser;

    /** Starts the browser within a test, so that each one is reported as skipped where there is none. */
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Chromium(Files.createTempDirectory(folder, "profile"));
        }
    }

    @AfterAll
    void stop() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    /** Opens a page, and checks that it draws every series, logs nothing, fetches nothing and fits the window. */
    protected void openSound(Path page, int width) throws IOException {
        browser.open(page, width);
        assertThat(browser.evaluate(UNDRAWN)).isEqualTo(List.of());
        assertThat(browser.texts(".plot text")).noneMatch(label -> label.matches(".*(NaN|undefined|Infinity).*"));
        assertThat(browser.texts(".x-label, .y-label")).noneMatch(String::isEmpty);
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }
}
