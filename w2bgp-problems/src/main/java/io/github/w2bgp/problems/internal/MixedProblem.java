package io.github.w2bgp.problems.internal;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Map;
import java.util.Objects;

/** A made-up loss in which the best rate depends on the method and the depth, and the best dropout on the width. */
final class MixedProblem implements Problem {
    private record Method(double bestLogRate, double floor) {}

    private static final Map<String, Method> METHODS = Map.of(
            "a",
            new Method(-1.5, 0.3),
            "b",
            new Method(-3.6, 0),
            "c",
            new Method(-2.5, 0.15),
            "d",
            new Method(-4.2, 0.6));
    private static final SearchSpace SPACE = SearchSpace.builder()
            .logReal("rate", 1e-5, 1)
            .integer("depth", 1, 12)
            .stepped("dropout", 0, 0.8, 0.05)
            .values("width", 16, 32, 64, 128, 256, 512)
            .choice("method", "a", "b", "c", "d")
            .build();

    @Override
    public SearchSpace space() {
        return SPACE;
    }

    @Override
    public double minimum() {
        return 0;
    }

    @Override
    public double value(Point point, int source) {
        Method method = Objects.requireNonNull(METHODS.get(point.choice("method")));
        double depth = point.real("depth") - 9;
        double width = Math.log(point.real("width") / 256);
        double rate = Math.log10(point.real("rate")) - method.bestLogRate() + 0.1 * depth;
        double dropout = point.real("dropout") - 0.25 - 0.1 * width;
        return method.floor()
                + Math.log1p(rate * rate)
                + 0.01 * depth * depth
                + 0.08 * width * width
                + 3 * dropout * dropout;
    }
}
