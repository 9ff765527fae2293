package io.github.w2bgp.report.bench;

import io.github.w2bgp.report.page.Digits;
import io.github.w2bgp.report.page.Field;
import io.github.w2bgp.report.page.Html;
import io.github.w2bgp.report.page.Table;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The tables of one task, with the published figures beside ours. A column with nothing in it is left out. */
final class Tables {
    private static final Field<Entry> PROBLEM = Field.text("problem", Entry::problem);
    private static final Field<Entry> WEIGHTS = Field.text("weights", Entry::weights);

    private Tables() {}

    /** Returns each schema's mean, over the problems, of its median AUGC. */
    static Table<List<Entry>> means(List<Entry> entries) {
        return new Table<>(
                        List.copyOf(Entry.by(Entry::weights, entries).values()),
                        List.of(
                                Field.text("weights", schema -> schema.get(0).weights()),
                                Field.number("problems", List::size),
                                mean("mean AUGC", entry -> entry.ours().augc().median()),
                                mean("paper", entry -> entry.paper().augc().median()),
                                mean("Optuna", Entry::optuna)))
                .withoutBlanks();
    }

    static Table<Entry> results(List<Entry> entries) {
        return new Table<>(
                        entries,
                        List.of(
                                PROBLEM,
                                WEIGHTS,
                                Field.number("AUGC", Tables::augc),
                                Field.number(
                                        "paper's AUGC",
                                        entry -> entry.paper().augc().text()),
                                Field.number("Optuna's", entry -> Spread.places(entry.optuna())),
                                Field.number("p", Tables::p),
                                Field.number(
                                        "best seen",
                                        entry -> entry.ours().best().text()),
                                Field.number(
                                        "paper's best",
                                        entry -> entry.paper().best().text())))
                .withoutBlanks();
    }

    static Table<Entry> truthShares(List<Entry> entries) {
        return new Table<>(
                        entries,
                        List.of(
                                PROBLEM,
                                WEIGHTS,
                                Field.number("ours", entry -> share(entry.ours())),
                                Field.number("paper", entry -> share(entry.paper()))))
                .withoutBlanks();
    }

    /** The mean is blank unless every problem has the figure, so that no two means cover different problems. */
    private static Field<List<Entry>> mean(String name, ToDoubleFunction<Entry> figure) {
        return Field.number(
                name,
                schema -> Spread.places(
                        schema.stream().mapToDouble(figure).average().orElseThrow()));
    }

    private static Object augc(Entry entry) {
        String text = entry.ours().augc().text();
        return Double.isNaN(entry.p()) ? Html.strong(text) : text;
    }

    private static String p(Entry entry) {
        return Double.isNaN(entry.p()) ? "" : entry.p() < 0.001 ? "< 0.001" : Digits.fixed(entry.p(), 3);
    }

    private static Object share(Figures figures) {
        return Double.isNaN(figures.truthShare()) ? "" : Html.bar(figures.truthShare());
    }
}
