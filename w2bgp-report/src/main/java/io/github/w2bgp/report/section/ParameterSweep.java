package io.github.w2bgp.report.section;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.report.chart.Axis;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that one parameter takes along an axis.
 *
 * @param values the values, each a {@code Double} or a {@code String}
 */
record ParameterSweep(Parameter parameter, Axis axis, List<Object> values) {
    private static final int MOST_STEPS = 12;
    // On a log scale the last steps have narrow cells.
    private static final int PROBES_FOR_ALL_STEPS = 1000;
    private static final int MOST_CHOICES = 16;
    private static final int POINTS_BEYOND_BOUND = 10;

    /** Returns every value of a parameter that has few, and otherwise about {@code count} of them; always the best point's. */
    static ParameterSweep of(Parameter parameter, FittedModel model, int count) {
        Object centre = model.centre().get(parameter.name());
        if (parameter instanceof ChoiceParameter choice) {
            return choices(choice, model);
        }
        NumericParameter numeric = (NumericParameter) parameter;
        boolean few = parameter.levels().orElse(Long.MAX_VALUE) <= MOST_STEPS;
        int probes = few ? PROBES_FOR_ALL_STEPS : count;
        List<Object> values = DoubleStream.concat(
                        IntStream.range(0, probes).mapToDouble(i -> numeric.decode(i / (probes - 1.0))),
                        few ? DoubleStream.of((Double) centre) : approach(numeric, (Double) centre))
                .sorted()
                .distinct()
                .<Object>mapToObj(value -> value)
                .toList();
        if (few) {
            return levels(parameter, parameter.name(), values);
        }
        Axis axis = numeric.log()
                ? Axis.of(parameter.name() + " (log scale)", Axis.Scale.LOG)
                : Axis.linear(parameter.name());
        return new ParameterSweep(
                parameter, axis.between((Double) values.get(0), (Double) values.get(values.size() - 1)), values);
    }

    /** Returns a value and, if it lies beyond a bound as an imported one may, some on the way there. */
    private static DoubleStream approach(NumericParameter parameter, double value) {
        double bound = Math.max(parameter.low(), Math.min(parameter.high(), value));
        return IntStream.range(0, POINTS_BEYOND_BOUND)
                .mapToDouble(i -> value + (bound - value) * i / POINTS_BEYOND_BOUND);
    }

    private static ParameterSweep choices(ChoiceParameter parameter, FittedModel model) {
        List<String> all = parameter.choices();
        if (all.size() <= MOST_CHOICES) {
            return levels(parameter, parameter.name(), List.copyOf(all));
        }
        String name = parameter.name();
        List<Gaussian> predictions = model.posterior()
                .predict(all.stream()
                        .map(choice -> model.centre().with(name, choice))
                        .toList());
        Stream<String> promising = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> model.results().sign() * predictions.get(i).mean()))
                .map(all::get);
        return levels(
                parameter,
                name + " (the best " + MOST_CHOICES + " of " + all.size() + ")",
                Stream.<Object>concat(Stream.of(model.centre().text(name)), promising)
                        .distinct()
                        .limit(MOST_CHOICES)
                        .toList());
    }

    private static ParameterSweep levels(Parameter parameter, String label, List<Object> values) {
        return new ParameterSweep(
                parameter,
                Axis.levels(label, values.stream().map(ParameterSweep::text).toList()),
                values);
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }

    String name() {
        return parameter.name();
    }

    /** Returns where each value lies on the axis. */
    double[] coordinates() {
        return values.stream().mapToDouble(this::coordinate).toArray();
    }

    /** Returns where a point lies on the axis, or NaN if its level is not there. */
    double coordinate(Point point) {
        return coordinate(point.get(name()));
    }

    private double coordinate(Object value) {
        if (axis.scale() != Axis.Scale.LEVELS) {
            return (Double) value;
        }
        int level = axis.levels().indexOf(text(value));
        return level < 0 ? Double.NaN : level;
    }

    /** Returns the slice through the best point: one point for each value, absent where it is infeasible. */
    List<Optional<Point>> slice(FittedModel model) {
        return values.stream().map(value -> model.moved(Map.of(name(), value))).toList();
    }
}
