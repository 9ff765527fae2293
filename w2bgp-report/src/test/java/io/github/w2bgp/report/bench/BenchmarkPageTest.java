package io.github.w2bgp.report.bench;

import static io.github.w2bgp.report.browser.PageChecks.PHONE;
import static io.github.w2bgp.report.browser.PageChecks.openSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.w2bgp.browser.Chromium;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkPageTest {
    private static final double NONE = Double.NaN;

    @TempDir
    static Path folder;

    @AutoClose
    static Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium(folder);
    }

    @Test
    void showsCurvesAndOurFiguresBesideThePapers() throws IOException {
        Figures paper = new Figures(new Spread(0.9028, 0.0459), new Spread(-106.7645, 0), 0.5);
        Path page = folder.resolve("new/report.html");
        new BenchmarkReport(
                        "Two tasks.",
                        List.of(
                                entry("batch", "bird:2", "equal", figures(0.7, 0.1, NONE), Figures.UNKNOWN, 0.0004),
                                entry(
                                        "batch",
                                        "bird:2",
                                        "uncooperative",
                                        figures(0.9, 0.1, NONE),
                                        Figures.UNKNOWN,
                                        NONE),
                                entry("batch", "<b>x</b>", "equal", figures(0.8, NONE, NONE), Figures.UNKNOWN, NONE),
                                entry("multi-fidelity", "forrester:1", "equal", figures(0.6, 0.2, 0.75), paper, NONE)))
                .write(page);

        openSound(browser, page, PHONE);

        assertThat(browser.texts("figcaption")).containsExactly("bird:2", "<b>x</b>", "forrester:1");
        assertThat(browser.texts("#batch th")).doesNotContain("paper", "paper's AUGC", "ours");
        assertThat(browser.texts("#batch strong")).containsExactly("0.9000 (0.1000)", "0.8000");
        assertThat(browser.texts("#batch td"))
                .containsSequence("equal", "2", "0.7500")
                .contains("< 0.001");
        assertThat(browser.texts("#multi-fidelity td"))
                .containsSequence("0.6000 (0.2000)", "0.9028 (0.0459)", "-1.0000 (0.2000)", "-106.7645 (0.0000)")
                .endsWith("75%", "50%");
    }

    private static Figures figures(double augc, double deviation, double truthShare) {
        return new Figures(new Spread(augc, deviation), new Spread(-1, deviation), truthShare);
    }

    private static Entry entry(String task, String problem, String weights, Figures ours, Figures paper, double p) {
        List<Spread> gaps = IntStream.range(0, 20)
                .mapToObj(round -> new Spread(round / 19.0, ours.augc().deviation()))
                .toList();
        return new Entry(task, problem, weights, gaps, ours, paper, NONE, p);
    }
}
