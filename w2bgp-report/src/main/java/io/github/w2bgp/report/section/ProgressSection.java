package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Axis;
import io.github.w2bgp.report.chart.Chart;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Series;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The results and the best so far, against trials and against cost. */
final class ProgressSection {
    private static final String ID = "progress";
    private static final String HEADING = "Is it still improving?";

    // Red and grey are kept for trials without a result.
    private static final List<Ink> SOURCE_INKS = List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE);

    private final Observations results;
    private final OutlierFence fence;
    private final List<Trial> records = new ArrayList<>();

    ProgressSection(Observations results) {
        this.results = results;
        fence = OutlierFence.of(results);
        double best = Double.POSITIVE_INFINITY;
        for (Trial trial : results.confirmed()) {
            if (results.loss(trial) < best) {
                best = results.loss(trial);
                records.add(trial);
            }
        }
    }

    Section section() {
        if (results.trials().isEmpty()) {
            return Section.saying(ID, HEADING, "No trial has been made yet.");
        }
        Chart byTrial = chart("Results in order", Axis.of("trial", Axis.Scale.COUNT), trial -> (double) trial.id());
        Html charts = results.hasSources()
                ? Html.beside(
                        byTrial.html(),
                        chart("Results by total cost", Axis.linear("cost spent"), spent())
                                .html())
                : byTrial.html();
        return new Section(ID, HEADING, List.of(ImprovementTrend.describe(results), charts));
    }

    /** Returns the cost spent up to and including each trial. An abandoned trial costs nothing. */
    private ToDoubleFunction<Trial> spent() {
        Map<Long, Double> spent = new HashMap<>();
        double total = 0;
        for (Trial trial : results.trials()) {
            total += trial.state() == Trial.State.ABANDONED
                    ? 0
                    : results.source(trial).cost();
            spent.put(trial.id(), total);
        }
        return trial -> spent.getOrDefault(trial.id(), 0.0);
    }

    private Chart chart(String caption, Axis axis, ToDoubleFunction<Trial> position) {
        List<Trial> completed = results.in(Trial.State.COMPLETED);
        List<Trial> shown = completed.stream().filter(fence::shows).toList();
        List<Series> series = new ArrayList<>();
        List<Source> sources = results.configuration().sources();
        for (int s = 0; s < sources.size(); s++) {
            Source source = sources.get(s);
            List<Trial> own = shown.stream()
                    .filter(trial -> results.source(trial).equals(source))
                    .toList();
            series.add(Series.dots(
                            results.hasSources() ? source.name() : "result",
                            SOURCE_INKS.get(s % SOURCE_INKS.size()),
                            column(own, position),
                            column(own, Observations::value))
                    .ofTrials(Observations.ids(own)));
        }
        double end =
                position.applyAsDouble(results.trials().get(results.trials().size() - 1));
        if (!records.isEmpty() && position.applyAsDouble(records.get(0)) < end) {
            series.add(Series.steps(
                    "best so far",
                    Ink.BLACK,
                    append(column(records, position), end),
                    append(column(records, Observations::value), Observations.value(records.get(records.size() - 1)))));
        }
        series.add(rug("failed", Ink.RED, results.in(Trial.State.FAILED), position));
        series.add(rug("pending", Ink.GREY, results.in(Trial.State.PENDING), position));
        series.add(rug(
                "far worse, off the scale",
                Ink.PURPLE,
                completed.stream().filter(trial -> !fence.shows(trial)).toList(),
                position));
        return new Chart(caption, axis.around(DoubleStream.of(0, end)), Axis.linear(results.objective()), series);
    }

    private static Series rug(String name, Ink ink, List<Trial> trials, ToDoubleFunction<Trial> position) {
        return Series.rug(name, ink, column(trials, position)).ofTrials(Observations.ids(trials));
    }

    private static double[] column(List<Trial> trials, ToDoubleFunction<Trial> property) {
        return trials.stream().mapToDouble(property).toArray();
    }

    private static double[] append(double[] values, double last) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(last)).toArray();
    }
}
