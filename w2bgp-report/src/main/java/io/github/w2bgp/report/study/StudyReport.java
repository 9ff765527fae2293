package io.github.w2bgp.report.study;

import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.report.page.Page;
import io.github.w2bgp.report.page.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        return new StudyReport(optimizer.copy(), "Study", "value");
    }

    /** Returns this report with another title; by default "Study". */
    public StudyReport withTitle(String text) {
        return new StudyReport(snapshot, text, objective);
    }

    /** Returns this report with another name for the result; by default "value". */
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
        Results results = new Results(snapshot, objective);
        Optional<Belief> belief = Belief.of(snapshot, results);
        List<Section> sections = new ArrayList<>();
        sections.add(BestSection.of(results, belief));
        sections.add(new ProgressSection(results).section());
        belief.ifPresent(model -> {
            sections.add(ParametersSection.of(model));
            sections.add(TrustSection.of(model));
            sections.add(new BarycenterSection(model, snapshot).section());
        });
        sections.add(TrialsSection.of(results));
        sections.add(SetupSection.of(results.configuration()));
        return new Page(title, results.summary(), sections);
    }
}
