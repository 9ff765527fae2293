package io.github.w2bgp.core;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Spaces, objectives and loops that the optimizer's tests share. */
final class Objectives {
    static final SearchSpace SQUARE =
            SearchSpace.builder().real("x", 0, 1).real("y", 0, 1).build();

    private Objectives() {}

    /** A tilted bowl whose least value is 0, at (0.3, 0.8). */
    static double bowl(Point point) {
        double x = point.real("x") - 0.3;
        double y = point.real("y") - 0.8;
        return x * x + x * y + 2 * y * y;
    }

    static Optimizer run(Optimizer optimizer, int trials, ToDoubleFunction<Point> objective) {
        for (int i = 0; i < trials; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(trial, objective.applyAsDouble(trial.point()));
        }
        return optimizer;
    }

    static Point at(double x, double y) {
        return Point.of(Map.of("x", x, "y", y));
    }

    /** Returns completed trials at uniform random points of the square. */
    static List<Trial> scattered(int count, ToDoubleFunction<Point> objective) {
        RandomGenerator random = new SplittableRandom(count);
        return IntStream.rangeClosed(1, count)
                .mapToObj(id -> {
                    Point point = at(random.nextDouble(), random.nextDouble());
                    return Trial.pending(id, point, "", 0).withValue(objective.applyAsDouble(point));
                })
                .toList();
    }

    static double best(Optimizer optimizer) {
        return optimizer.best().orElseThrow().value().orElseThrow();
    }

    static double smallestDistance(List<Trial> trials) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < trials.size(); i++) {
            for (Trial other : trials.subList(0, i)) {
                Trial one = trials.get(i);
                smallest = Math.min(
                        smallest, Math.hypot(one.real("x") - other.real("x"), one.real("y") - other.real("y")));
            }
        }
        return smallest;
    }
}
