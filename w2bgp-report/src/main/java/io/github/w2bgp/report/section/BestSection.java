package io.github.w2bgp.report.section;

import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.page.Digits;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The best result, beside the model's best. */
final class BestSection {
    private static final String ID = "best";
    private static final String HEADING = "What is the best so far?";

    private BestSection() {}

    static Section of(Observations results, Optional<FittedModel> model) {
        if (results.best().isEmpty()) {
            return Section.saying(ID, HEADING, whyNone(results));
        }
        Trial observed = results.best().get();
        Html observedCard = card(
                "Best observed " + results.objective(),
                Digits.significant(Observations.value(observed), 12),
                observed,
                results,
                results.configuration().noisy() ? "One noisy result, which may have been lucky." : "");
        return new Section(
                ID,
                HEADING,
                List.of(Html.beside(
                        observedCard,
                        model.map(BestSection::predictedCard).orElseGet(() -> Html.paragraph(whyNoModel(results))))));
    }

    private static Html predictedCard(FittedModel model) {
        Posterior.Estimate best = model.best();
        double margin = PredictionCurve.Z95 * best.prediction().deviation();
        return card(
                "Best predicted " + model.results().objective(),
                Digits.resolving(best.prediction().mean(), margin, 3) + " ± " + Digits.significant(margin, 2),
                best.trial(),
                model.results(),
                "The model's pick among the tried points; 95% interval.");
    }

    private static Html card(String title, String figure, Trial trial, Observations results, String remark) {
        Map<String, String> values = new LinkedHashMap<>();
        results.configuration()
                .space()
                .parameters()
                .forEach(parameter -> values.put(parameter.name(), trial.point().text(parameter.name())));
        return Html.of(
                "<div class=\"card\"><h3>{}</h3><p class=\"figure\">{}</p><p>Trial {}. {}</p>{}{}</div>\n",
                title,
                figure,
                trial.id(),
                remark,
                Html.facts(values),
                results.configuration().space().contains(trial.point())
                        ? Html.EMPTY
                        : Html.paragraph("This point lies outside the study's bounds, steps or constraints."));
    }

    private static String whyNone(Observations results) {
        List<Trial> failed = results.in(Trial.State.FAILED);
        if (!results.in(Trial.State.COMPLETED).isEmpty()) {
            return "The ground truth has no result yet, and cheaper sources do not count for the best.";
        }
        return failed.isEmpty()
                ? "There is no result yet."
                : "There is no result yet: " + Digits.count(failed.size(), "trial") + " failed. The last reason: "
                        + TrialsSection.reason(failed.get(failed.size() - 1));
    }

    private static String whyNoModel(Observations results) {
        return results.confirmed().size() < FittedModel.FEWEST_RESULTS
                ? "Predictions and the model's charts appear once there are " + FittedModel.FEWEST_RESULTS + " results."
                : "Every result is the same, so the model has nothing to show yet.";
    }
}
