package io.github.w2bgp.report.study;

import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.report.page.Page;
import io.github.w2bgp.report.section.Sections;
import java.io.IOException;
import java.nio.file.Path;

/**
 * One HTML page about an optimizer's trials and its model, which opens offline.
 *
 * <pre>{@code
 * StudyReport.of(optimizer).withTitle("Reactor").withObjective("yield").write(Path.of("report.html"));
 * }</pre>
 *
 * <p>Immutable and thread-safe. The same trials and configuration give the same page.
 */
public final class StudyReport {
    private final Optimizer snapshot;
    private final String title;
    private final String objective;

    private StudyReport(Optimizer snapshot, String title, String objective) {
        this.snapshot = snapshot;
        this.title = title;
        this.objective = objective;
    }

    /** Returns the report of an optimizer's trials as they now stand. The optimizer is not changed, and may go on. */
    public static StudyReport of(Optimizer optimizer) {
        return new StudyReport(
                optimizer.copy(),
                "Study",
                optimizer.configuration().outcomes().objective().name());
    }

    /** Returns this report with another title; by default "Study". */
    public StudyReport withTitle(String text) {
        return new StudyReport(snapshot, text, objective);
    }

    /** Returns this report with another name for the objective; by default its own. */
    public StudyReport withObjective(String name) {
        return new StudyReport(snapshot, title, name);
    }

    /** Fits the model and returns the page. */
    public String html() {
        return page().html();
    }

    /** Fits the model and writes the page as UTF-8. Missing folders are created, and an existing file is replaced. */
    public void write(Path file) throws IOException {
        page().write(file);
    }

    private Page page() {
        return Sections.page(snapshot, title, objective);
    }
}
