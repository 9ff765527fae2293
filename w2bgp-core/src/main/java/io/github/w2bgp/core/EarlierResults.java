package io.github.w2bgp.core;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Brings an earlier study's results into today's space. */
final class EarlierResults {
    private EarlierResults() {}

    static Dataset encode(String name, Collection<Trial> trials, SearchSpace space, Goal goal) {
        List<double[]> points = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Trial trial : trials) {
            trial.value()
                    .ifPresent(value -> encode(trial.point(), space).ifPresent(point -> {
                        points.add(point);
                        values.add(goal.sign() * value);
                    }));
        }
        if (points.size() < 2) {
            throw new IllegalArgumentException("the earlier study '" + name + "' has " + points.size()
                    + " results that fit this space; it needs 2, with values for some of: "
                    + space.parameters().stream().map(Parameter::name).collect(Collectors.joining(", ")));
        }
        return new Dataset(points, values.build().toArray());
    }

    private static Optional<double[]> encode(Point point, SearchSpace space) {
        double[] unit = new double[space.dimension()];
        boolean matched = false;
        for (int i = 0; i < unit.length; i++) {
            Parameter parameter = space.parameters().get(i);
            Object value = point.asMap().get(parameter.name());
            matched |= value != null;
            try {
                unit[i] = value == null ? parameter.snap(0.5) : parameter.encode(value);
            } catch (IllegalArgumentException noPlace) {
                return Optional.empty();
            }
        }
        return matched ? Optional.of(unit) : Optional.empty();
    }
}
