package io.github.w2bgp.report.section;

import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Axis;
import io.github.w2bgp.report.chart.Chart;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Quantiles;
import io.github.w2bgp.report.chart.Series;
import io.github.w2bgp.report.page.Digits;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Leave-one-out predictions against the results. */
final class CrossValidationSection {
    private static final int MOST_DOTS = 400;
    private static final int FEWEST_TO_JUDGE = 10;

    private CrossValidationSection() {}

    static Section of(FittedModel model) {
        OutlierFence fence = OutlierFence.of(model.results());
        List<Posterior.Estimate> all = model.posterior().leaveOneOut();
        List<Posterior.Estimate> shown =
                all.stream().filter(estimate -> fence.shows(estimate.trial())).toList();
        PredictionAccuracy accuracy = PredictionAccuracy.of(shown);
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("variance explained (Q², at best 1)", Digits.significant(accuracy.explained(), 3));
        figures.put("root mean squared error", Digits.significant(accuracy.error(), 3));
        figures.put("results within their 95% interval", Digits.percent(accuracy.coverage()));
        int omitted = all.size() - shown.size();
        Html text = Html.of(
                "<div><p><strong>{}</strong></p>{}{}</div>\n",
                verdict(accuracy, shown.size()),
                Html.paragraph(
                        "Each result is predicted from all the others. Lengthscales and weights were fitted with it,"
                                + " so the figures are somewhat flattering."
                                + (omitted > 0
                                        ? " They leave out the " + Digits.count(omitted, "result") + " off the scale."
                                        : "")),
                Html.facts(figures));
        return new Section(
                "model",
                "Can the model be trusted?",
                List.of(Html.beside(
                        text, chart(shown, fence, model.results().objective()).html())));
    }

    static String verdict(PredictionAccuracy accuracy, int results) {
        if (results < FEWEST_TO_JUDGE) {
            return "It is too early to say, with " + Digits.count(results, "result") + ".";
        }
        String fit = accuracy.explained() >= 0.7
                ? "It predicts these results well."
                : accuracy.explained() >= 0.3
                        ? "It predicts these results roughly."
                        : "It predicts these results poorly; read its charts with caution.";
        return fit + (accuracy.coverage() < 0.8 ? " Its intervals are too narrow." : "");
    }

    private static Chart chart(List<Posterior.Estimate> estimates, OutlierFence fence, String objective) {
        int stride = (estimates.size() + MOST_DOTS - 1) / MOST_DOTS;
        List<Posterior.Estimate> drawn = IntStream.iterate(0, i -> i < estimates.size(), i -> i + stride)
                .mapToObj(estimates::get)
                .toList();
        List<Trial> trials = drawn.stream().map(Posterior.Estimate::trial).toList();
        double[] observed = trials.stream().mapToDouble(Observations::value).toArray();
        PredictionCurve predicted = new PredictionCurve(
                drawn.stream()
                        .mapToDouble(estimate -> estimate.prediction().mean())
                        .toArray(),
                drawn.stream()
                        .mapToDouble(estimate -> estimate.prediction().deviation())
                        .toArray());
        double[] ends = {Quantiles.of(observed, 0), Quantiles.of(observed, 1)};
        return new Chart(
                "Leave-one-out predictions" + (stride > 1 ? ", one result in " + stride : ""),
                Axis.linear("observed " + objective),
                fence.axis("predicted " + objective, DoubleStream.concat(Arrays.stream(ends), predicted.extent())),
                List.of(
                        Series.line("perfect prediction", Ink.GREY, ends, ends),
                        Series.whiskers(
                                        "prediction, 95% interval",
                                        Ink.BLUE, observed, predicted.mean(), predicted.low(), predicted.high())
                                .ofTrials(Observations.ids(trials))));
    }
}
