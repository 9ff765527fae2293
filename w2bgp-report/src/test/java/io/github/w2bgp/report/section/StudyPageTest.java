package io.github.w2bgp.report.section;

import static io.github.w2bgp.report.browser.PageChecks.DESKTOP;
import static io.github.w2bgp.report.browser.PageChecks.PHONE;
import static io.github.w2bgp.report.browser.PageChecks.openSound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.browser.Chromium;
import io.github.w2bgp.browser.Keyboard;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.report.study.StudyReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyPageTest {
    @TempDir
    static Path folder;

    @AutoClose
    static Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EMPTY             |  0 | There is no result yet.
            ONE_RESULT        |  2 | appear once there are 3 results
            ONLY_FAILURES     |  2 | 4 trials failed. The last reason: the result is NaN
            ALL_EQUAL         |  2 | Every result is the same
            ONE_PARAMETER     |  7 | It is too early to say, with 6 results.
            THIRTY_PARAMETERS | 19 | These are the 12 that matter most.
            OUTLIERS          |  9 | far worse, off the scale
            EXTREME_UNITS     |  9 | mass (log scale)
            SOURCES           | 10 | cost spent
            MIXTURE           | 10 | The other parameters of an equality move too
            TRADE_OFF         | 21 | The best within the limits.
            THREE_OBJECTIVES  | 23 | Predicted distance of ph from its target
            NEVER_FEASIBLE    | 19 | No trial is known to be within the limits yet
            CANDIDATES        |  9 | compound 8
            """)
    void everyShapeOfStudyGivesASoundPageOnAPhone(Studies study, int charts, String phrase) throws IOException {
        openSound(browser, write(StudyReport.of(study.optimizer())), PHONE);

        assertThat(browser.texts(".plot svg")).hasSize(charts);
        assertThat(browser.texts("main").get(0)).contains(phrase);
    }

    @Test
    void anOrdinaryStudyIsShownInTheUsersUnits() throws IOException {
        Path page = write(StudyReport.of(Studies.ORDINARY.optimizer()).withObjective("yield"));
        openSound(browser, page, DESKTOP);

        assertThat(Files.size(page)).isLessThan(2_000_000);
        assertThat(browser.texts("nav a"))
                .containsExactly("best", "progress", "explore", "parameters", "model", "barycenter", "trials", "setup");
        assertThat(browser.texts("#progress .legend li")).containsExactly("result", "best so far", "failed", "pending");
        assertThat(browser.texts(".importance td.text")).startsWith("temperature", "rate", "solvent");
        assertThat(browser.texts(".multiples .y-label")).hasSize(5).containsOnly("yield");
        assertThat(browser.texts(".multiples figure:nth-child(2) text")).contains("1e-5", "0.001", "0.1");
        assertThat(browser.texts(".multiples figure:nth-child(3) text")).contains("water", "ethanol", "acetone");
    }

    @Test
    void theReaderChoosesTheAxes() throws IOException {
        openSound(browser, write(StudyReport.of(Studies.ORDINARY.optimizer())), DESKTOP);
        Keyboard keyboard = new Keyboard(browser);

        keyboard.pick("Across", "solv");
        keyboard.reach("rate (log scale)");
        keyboard.press(" ");

        assertThat(browser.texts("#explore figcaption")).startsWith("value against solvent");
        assertThat(browser.texts("#explore .plot text")).contains("water", "ethanol", "acetone");
        assertThat(browser.texts("#explore figure:has(.plot) li"))
                .containsExactly("result", "failed", "pending", "best");
        assertThat(browser.texts(".parallel .name title"))
                .containsExactlyInAnyOrder("temperature", "layers", "pressure", "solvent", "value");
        assertThat(browser.texts(".parallel polyline")).hasSize(42).contains("trial 42: pending");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aChoiceWithoutAResultIsUnknownAndAnInactiveParameterIsShownWhereItActs() throws IOException {
        openSound(browser, write(StudyReport.of(Studies.CONDITIONS.optimizer())), DESKTOP);

        assertThat(browser.evaluate("""
                [...document.querySelectorAll("#parameters .multiples figure")]
                  .map(figure => JSON.parse(figure.dataset.chart)).find(({ x }) => x.label === "kernel").series
                  .filter(({ kind }) => kind === "unknown" || kind === "band")
                  .map(({ name, x, low }) => name + " " + (low?.map(end => end !== null) ?? x))"""))
                .isEqualTo(
                        List.of("unknown: no result yet 3", "unknown: only failed 2", " true,true,false,false,true"));
        assertThat(browser.texts("#parameters .plot text")).contains("poly (retired)", "?");
        assertThat(browser.texts("#parameters figcaption")).contains("gamma, through trial 11");
        assertThat(browser.texts(".x-label")).contains("load, now fixed at 5");
        assertThat(browser.texts("#best dt")).contains("kernel").doesNotContain("gamma");
        assertThat(browser.texts("#setup li")).contains("gamma * load <= 4");
    }

    @Test
    void fiveThousandTrialsAreAllDrawnAndTheTableUnfolds() throws IOException {
        Path page = write(StudyReport.of(Studies.FIVE_THOUSAND.optimizer()));
        openSound(browser, page, DESKTOP);
        String visibleRows =
                "[...document.querySelectorAll('#trials tbody tr')].filter(row => row.checkVisibility()).length";

        assertThat(Files.size(page)).isLessThan(2_000_000);
        assertThat(browser.texts("#progress .plot path[fill='#0072b2']")).hasSize(5000);
        assertThat(browser.evaluate(visibleRows)).isEqualTo(100);
        browser.evaluate("document.querySelector('.unfold').click()");
        assertThat(browser.evaluate(visibleRows)).isEqualTo(5000);
    }

    @Test
    void usersTextStaysTextEvenInATooltip() throws IOException {
        StudyReport report = StudyReport.of(Studies.MARKUP.optimizer());
        openSound(browser, write(report.withTitle(Studies.HOSTILE).withObjective(Studies.HOSTILE)), DESKTOP);
        browser.evaluate("""
                echarts.getInstanceByDom(document.querySelector("#progress .plot"))
                  .dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 0 })""");

        assertThat(browser.texts("img, b")).isEmpty();
        for (String place : List.of("title", "h1", "dt", "th", "td", ".legend li", ".x-label", "figcaption")) {
            assertThat(browser.texts(place)).as(place).contains(Studies.HOSTILE);
        }
        assertThat(browser.texts(".plot text")).contains("<b>x</b>", "__proto__");
        assertThat(browser.texts(".tip")).singleElement().asString().contains(Studies.HOSTILE);
        assertThat(browser.console()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9})
    void theLargestNumberAsAPenaltyBreaksNoChart(double cliff) throws IOException {
        Optimizer optimizer = Studies.sampled(
                Optimizer.minimize(Studies.cube(2)),
                12,
                point -> point.real("x1") > cliff ? Double.MAX_VALUE : Studies.bowl(point));

        browser.open(write(StudyReport.of(optimizer)), DESKTOP);

        assertThat(browser.texts(".plot svg")).hasSameSizeAs(browser.texts(".plot"));
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void theTableSortsNumbersAsNumbersWithBlanksLast() throws IOException {
        Iterator<Double> values = List.of(10.0, Double.NaN, -3.0, 9.0, 1e-9).iterator();
        Optimizer optimizer = Studies.sampled(Optimizer.minimize(Studies.cube(1)), 5, point -> values.next());
        openSound(browser, write(StudyReport.of(optimizer)), DESKTOP);
        String click = "document.querySelector('#trials th:nth-child(3) button').click()";

        browser.evaluate(click);
        assertThat(browser.texts("#trials td:nth-child(3)")).containsExactly("-3", "1e-9", "9", "10", "");
        browser.evaluate(click);
        assertThat(browser.texts("#trials td:nth-child(3)")).containsExactly("10", "9", "1e-9", "-3", "");
    }

    @Test
    void theContourCoversThePartBeyondAThreshold() throws IOException {
        openSound(browser, write(StudyReport.of(Studies.EMPTY.optimizer())), DESKTOP);

        // z = x on the square from 0 to 4; a quarter of it lies beyond 3.
        assertThat(browser.evaluate("""
                contourShapes({ x: [0, 4], y: [0, 4], z: [0, 4, 0, 4], thresholds: [1, 3] },
                  { place: at => at }, { place: at => at }, ([x, y]) => [x, y]).at(-1).shape.pathData""")).isEqualTo("M3 0L4 0L4 4L3 4Z");
    }

    @Test
    void thePolicyStopsAnInjectedScriptAndAFetch() throws IOException {
        String html = StudyReport.of(Studies.EMPTY.optimizer()).html();
        Files.writeString(folder.resolve("other.css"), "h1 { display: none }");
        String injected = "<link rel=stylesheet href=other.css><script>document.title = 'ran'</script><main>";
        Path page = Files.writeString(folder.resolve("injected.html"), html.replace("<main>", injected));

        assertThatThrownBy(() -> openSound(browser, page, DESKTOP)).hasMessageContaining("Content Security Policy");
        assertThat(browser.texts("title")).containsExactly("Study");
        assertThat(browser.evaluate("document.querySelector('h1').checkVisibility()"))
                .isEqualTo(true);
    }

    @Test
    void theChecksNoticeAChartThatDoesNotDraw() throws IOException {
        String html = StudyReport.of(Studies.ONE_RESULT.optimizer()).html();
        Path page = Files.writeString(folder.resolve("broken.html"), html.replace("&quot;dots&quot;", "&quot;x&quot;"));

        assertThatThrownBy(() -> openSound(browser, page, DESKTOP))
                .hasMessageContaining("Results in order lacks #0072b2");
    }

    private static Path write(StudyReport report) throws IOException {
        Path page = Files.createTempFile(folder, "report", ".html");
        report.write(page);
        return page;
    }
}
