package io.github.w2bgp.report.section;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.chart.Axis;
import io.github.w2bgp.report.chart.Ink;
import io.github.w2bgp.report.chart.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that one parameter takes along an axis, in a slice through a model's anchor.
 *
 * @param values the values, each a {@code Double} or a {@code String}
 */
record ParameterSweep(Parameter parameter, FittedModel model, Axis axis, List<Object> values) {
    private static final int MOST_STEPS = 12;
    // On a log scale the last steps have narrow cells.
    private static final int PROBES_FOR_ALL_STEPS = 1000;
    private static final int MOST_CHOICES = 16;
    private static final int POINTS_BEYOND_BOUND = 10;

    /** Returns every value of a parameter that has few, and otherwise about {@code count} of them; always the anchor's. */
    static ParameterSweep of(Parameter parameter, FittedModel model, int count) {
        if (!(parameter instanceof NumericParameter numeric)) {
            return choices(parameter, model);
        }
        double centre = model.anchor().real(parameter.name());
        boolean few = parameter.levels().orElse(Long.MAX_VALUE) <= MOST_STEPS;
        int probes = few ? PROBES_FOR_ALL_STEPS : count;
        List<Object> values = DoubleStream.concat(
                        IntStream.range(0, probes).mapToDouble(i -> numeric.decode(i / (probes - 1.0))),
                        few ? DoubleStream.of(centre) : approach(numeric, centre))
                .sorted()
                .distinct()
                .<Object>mapToObj(value -> value)
                .toList();
        if (few) {
            return levels(parameter, model, "", values);
        }
        Axis plain = axisOf(numeric);
        Axis axis = Axis.of(plain.label() + fixedNote(parameter, model), plain.scale());
        return new ParameterSweep(
                parameter, model, axis.between((Double) values.get(0), (Double) values.get(values.size() - 1)), values);
    }

    static Axis axisOf(NumericParameter parameter) {
        return parameter.log()
                ? Axis.of(parameter.name() + " (log scale)", Axis.Scale.LOG)
                : Axis.linear(parameter.name());
    }

    private static String fixedNote(Parameter parameter, FittedModel model) {
        Object fixed = model.space().fixed().get(parameter.name());
        return fixed == null ? "" : ", now fixed at " + text(fixed);
    }

    /** Returns a value and, if it lies beyond a bound as an imported one may, some on the way there. */
    private static DoubleStream approach(NumericParameter parameter, double value) {
        double bound = Math.max(parameter.low(), Math.min(parameter.high(), value));
        return IntStream.range(0, POINTS_BEYOND_BOUND)
                .mapToDouble(i -> value + (bound - value) * i / POINTS_BEYOND_BOUND);
    }

    private static ParameterSweep choices(Parameter parameter, FittedModel model) {
        String name = parameter.name();
        List<String> all = model.space().choices(name);
        if (all.size() <= MOST_CHOICES) {
            return levels(parameter, model, "", List.copyOf(all));
        }
        double[] means = model.predict(all.stream()
                        .map(choice -> model.moved(Map.of(name, choice)))
                        .toList())
                .mean();
        Outcome outcome = model.results().outcome();
        // NaN, for a choice without a prediction, sorts last.
        Stream<String> promising = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> outcome.isObjective()
                        ? outcome.loss(means[i])
                        : model.results().sign() * means[i]))
                .map(all::get);
        return levels(
                parameter,
                model,
                " (the best " + MOST_CHOICES + " of " + all.size() + ")",
                Stream.<Object>concat(Stream.of(model.anchor().choice(name)), promising)
                        .distinct()
                        .limit(MOST_CHOICES)
                        .toList());
    }

    private static ParameterSweep levels(Parameter parameter, FittedModel model, String note, List<Object> values) {
        List<String> retired = model.space().retired(parameter.name());
        List<String> names = values.stream()
                .map(ParameterSweep::text)
                .map(level -> retired.contains(level) ? level + " (retired)" : level)
                .toList();
        return new ParameterSweep(
                parameter, model, Axis.levels(parameter.name() + note + fixedNote(parameter, model), names), values);
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }

    String name() {
        return parameter.name();
    }

    /** Returns where each value lies on the axis. */
    double[] coordinates() {
        return values.stream().mapToDouble(this::coordinateOf).toArray();
    }

    /** Returns where a trial lies on the axis, or NaN if the parameter is inactive in it or its level is not there. */
    double coordinate(Trial trial) {
        return trial.point().has(name()) ? coordinateOf(trial.point().get(name())) : Double.NaN;
    }

    private double coordinateOf(Object value) {
        if (axis.scale() != Axis.Scale.LEVELS) {
            return (Double) value;
        }
        int level = values.indexOf(value);
        return level < 0 ? Double.NaN : level;
    }

    /** Returns the slice: one point for each value, absent where it is infeasible or unknown. */
    List<Optional<Point>> slice() {
        return values.stream().map(value -> model.moved(Map.of(name(), value))).toList();
    }

    boolean isKnown() {
        return values.stream().allMatch(value -> model.coverage().isKnown(name(), value));
    }

    /** Returns marks for the choices that have no result. */
    List<Series> unknown() {
        return List.of(
                Series.unknown("unknown: no result yet", Ink.GREY, unknown(false)),
                Series.unknown("unknown: only failed", Ink.RED, unknown(true)));
    }

    private double[] unknown(boolean failed) {
        ChoiceCoverage coverage = model.coverage();
        return values.stream()
                .filter(value -> !coverage.isKnown(name(), value) && coverage.hasFailed(name(), value) == failed)
                .mapToDouble(this::coordinateOf)
                .toArray();
    }
}
