package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.RealParameter;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Quantiles;
import io.github.w2bgp.report.page.Digits;
import io.github.w2bgp.report.page.Field;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Section;
import io.github.w2bgp.report.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of all trials. */
final class TrialsSection {
    private static final String ID = "trials";
    private static final String HEADING = "Trials";
    private static final int DIGITS = 6;
    private static final int LONGEST_REASON = 300;

    private TrialsSection() {}

    static Section of(Observations results) {
        if (results.trials().isEmpty()) {
            return Section.saying(ID, HEADING, "There are none yet.");
        }
        List<Field<Trial>> fields = new ArrayList<>();
        fields.add(Field.number("trial", Trial::id));
        fields.add(Field.text("state", Trial::state));
        fields.add(Field.text("source", trial -> results.source(trial).name()));
        fields.add(result(results));
        results.configuration().space().parameters().forEach(parameter -> fields.add(parameter(parameter)));
        fields.add(Field.text("reason", TrialsSection::reason));
        return new Section(
                ID,
                HEADING,
                List.of(
                        Html.paragraph(
                                "Choose a column's head to sort by it. Numbers are rounded, and the best is in bold."),
                        new Table<>(results.trials(), fields).withoutBlanks().sortable()));
    }

    /** Returns why a trial gave no result. It may be a command's whole output, so it is cut short. */
    static String reason(Trial trial) {
        String reason = trial.reason();
        return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
    }

    private static Field<Trial> result(Observations results) {
        double[] values = results.in(Trial.State.COMPLETED).stream()
                .mapToDouble(Observations::value)
                .toArray();
        double spread = values.length == 0 ? 0 : Quantiles.of(values, 0.75) - Quantiles.of(values, 0.25);
        return Field.number(results.objective(), trial -> {
            if (trial.value().isEmpty()) {
                return "";
            }
            String text = Digits.resolving(Observations.value(trial), spread / 100, DIGITS);
            return results.best().equals(Optional.of(trial)) ? Html.strong(text) : text;
        });
    }

    private static Field<Trial> parameter(Parameter parameter) {
        String name = parameter.name();
        if (parameter instanceof RealParameter real) {
            double resolution = (real.high() - real.low()) / 1000;
            return Field.number(name, trial -> Digits.resolving(trial.real(name), resolution, DIGITS));
        }
        return new Field<>(
                name,
                parameter instanceof NumericParameter,
                trial -> trial.point().text(name));
    }
}
