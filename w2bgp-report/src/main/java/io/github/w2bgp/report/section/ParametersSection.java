package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.core.Importance;
import io.github.w2bgp.report.chart.Axis;
import io.github.w2bgp.report.chart.Chart;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Series;
import io.github.w2bgp.report.page.Field;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import io.github.w2bgp.report.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parameters' importance, a contour of the first two, and slices through the best point. */
final class ParametersSection {
    private static final int MOST_SLICES = 12;
    private static final int POINTS = 81;

    private ParametersSection() {}

    static Section of(FittedModel model) {
        List<Parameter> parameters = model.parameters();
        List<Html> content = new ArrayList<>();
        content.add(Html.beside(
                importance(model), ContourChart.of(model).map(Chart::html).orElse(Html.EMPTY)));
        content.add(Html.of("<h3>One parameter at a time</h3>\n"));
        content.add(Html.paragraph(
                "The prediction with its 95% interval as one parameter moves and the others stay as in trial "
                        + model.best().trial().id() + ", which the star marks. The charts share one scale."
                        + (parameters.size() > MOST_SLICES
                                ? " These are the " + MOST_SLICES + " that matter most."
                                : "")
                        + constraintNote(model)));
        content.add(Chart.multiples(slices(
                model,
                parameters.stream()
                        .limit(MOST_SLICES)
                        .map(parameter -> ParameterSweep.of(parameter, model, POINTS))
                        .toList())));
        return new Section("parameters", "Which parameters matter, and how?", content);
    }

    private static Html importance(FittedModel model) {
        Table<Importance> table = new Table<>(
                model.ranking(),
                List.of(
                        Field.text("parameter", Importance::parameter),
                        Field.number("importance", entry -> Html.bar(entry.share()))));
        return Html.of(
                "<div class=\"importance\">{}{}</div>\n",
                Html.paragraph("Each parameter's share in how the predicted "
                        + model.results().objective()
                        + " varies over the " + (model.space().constraints().isEmpty() ? "whole" : "feasible")
                        + " space, interactions included. It is only as good as the model."),
                table.html());
    }

    private static String constraintNote(FittedModel model) {
        if (model.space().constraints().isEmpty()) {
            return "";
        }

        return " What breaks a constraint is left blank."
                + (model.hasEquality()
                        ? " The other parameters of an equality move too, in proportion, so that it holds."
                        : "");
    }

    private static List<Chart> slices(FittedModel model, List<ParameterSweep> sweeps) {
        List<PredictionCurve> curves =
                sweeps.stream().map(sweep -> model.predict(sweep.slice(model))).toList();
        Axis y = OutlierFence.of(model.results())
                .axis(model.results().objective(), curves.stream().flatMapToDouble(PredictionCurve::extent));
        return IntStream.range(0, sweeps.size())
                .mapToObj(i -> slice(model, sweeps.get(i), curves.get(i), y))
                .toList();
    }

    private static Chart slice(FittedModel model, ParameterSweep sweep, PredictionCurve curve, Axis y) {
        Series star = Series.dots("", Ink.BLACK, new double[] {sweep.coordinate(model.centre())}, new double[] {
            model.best().prediction().mean()
        });
        return new Chart(sweep.name(), sweep.axis(), y, List.of(curve.band("", Ink.BLUE, sweep.coordinates()), star));
    }
}
