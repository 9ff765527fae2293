package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Chart;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Quantiles;
import io.github.w2bgp.report.chart.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The prediction over the two parameters that matter most. */
final class ContourChart {
    private static final int POINTS = 41;
    private static final int MOST_TRIALS = 300;
    private static final int BANDS = 8;

    private ContourChart() {}

    /** Returns the chart, unless there are no two parameters that can move apart or the prediction is flat over them. */
    static Optional<Chart> of(FittedModel model) {
        List<Parameter> parameters = model.parameters();
        if (parameters.size() < 2) {
            return Optional.empty();
        }
        ParameterSweep x = ParameterSweep.of(parameters.get(0), model, POINTS);
        ParameterSweep y = ParameterSweep.of(parameters.get(1), model, POINTS);
        List<Optional<Point>> grid = y.values().stream()
                .flatMap(row -> x.values().stream().map(column -> model.moved(Map.of(x.name(), column, y.name(), row))))
                .toList();
        double[] z = model.predict(grid).mean();
        double[] feasible = Arrays.stream(z).filter(Double::isFinite).toArray();
        // Two parameters that an equality ties together leave a line, which the slices show.
        if (feasible.length <= Math.max(x.values().size(), y.values().size())) {
            return Optional.empty();
        }
        double[] thresholds = thresholds(feasible, model.results().sign());
        if (thresholds.length < 2) {
            return Optional.empty();
        }
        List<Trial> confirmed = model.results().confirmed();
        List<Trial> latest = confirmed.subList(Math.max(0, confirmed.size() - MOST_TRIALS), confirmed.size());
        Trial best = model.best().trial();
        String objective = model.results().objective();
        String others =
                ", other parameters as in trial " + best.id() + (model.hasEquality() ? " or as an equality needs" : "");
        return Optional.of(new Chart(
                "Predicted " + objective + (parameters.size() > 2 ? others : ""),
                x.axis(),
                y.axis(),
                List.of(
                        Series.contour(objective, x.coordinates(), y.coordinates(), z, thresholds),
                        dots(
                                latest.size() < confirmed.size() ? "last " + MOST_TRIALS + " trials" : "trials",
                                Ink.GREY,
                                latest,
                                x,
                                y),
                        dots("best predicted", Ink.BLACK, List.of(best), x, y))));
    }

    /** Returns round values from the worse side to the better. A long tail of bad values shares one colour. */
    private static double[] thresholds(double[] values, int sign) {
        double[] losses = Arrays.stream(values).map(value -> sign * value).toArray();
        double best = Quantiles.of(losses, 0);
        double middle = Quantiles.of(losses, 0.5) - best;
        double whole = Quantiles.of(losses, 1) - best;
        double range = middle > 0 ? Math.min(whole, 4 * middle) : whole;
        if (!(range > 1e-12 * Math.abs(best)) || Double.isInfinite(range)) {
            return new double[0];
        }
        double power = Math.pow(10, Math.floor(Math.log10(range / BANDS)));
        double step = DoubleStream.of(1, 2, 2.5, 5, 10)
                .map(factor -> factor * power)
                .filter(candidate -> candidate * (BANDS + 2) >= range)
                .findFirst()
                .orElseThrow();
        // The best colour is not spent on a speck.
        return DoubleStream.iterate(Math.ceil((best + range) / step) - 1, i -> i * step > best + step / 4, i -> i - 1)
                .map(i -> sign * i * step)
                .toArray();
    }

    private static Series dots(String name, Ink ink, List<Trial> trials, ParameterSweep x, ParameterSweep y) {
        return Series.dots(
                        name,
                        ink,
                        trials.stream()
                                .map(Trial::point)
                                .mapToDouble(x::coordinate)
                                .toArray(),
                        trials.stream()
                                .map(Trial::point)
                                .mapToDouble(y::coordinate)
                                .toArray())
                .ofTrials(Observations.ids(trials));
    }
}
