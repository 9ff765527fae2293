package io.github.w2bgp.core;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.region.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The points that a space wants tried first. Which are still due follows from the trials alone. */
final class FirstPoints {
    private FirstPoints() {}

    /** Refuses a point whose missing values cannot be chosen within the constraints. The space has checked the rest. */
    static void check(SearchSpace space) {
        boolean constrained =
                !space.constraints().isEmpty() || !space.generalConstraints().isEmpty();
        for (int i = 0;
                constrained && space.candidates().isEmpty() && i < space.first().size();
                i++) {
            try {
                Region.of(space.holding(space.first().get(i)));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("first point " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }

    /** Returns the points, in order, that no trial stands for. A trial stands for one, the fullest that it agrees with. */
    static List<Point> due(List<Point> first, List<Trial> trials) {
        List<Point> due = new ArrayList<>(first);
        for (Trial trial : trials) {
            IntStream.range(0, trial.isLost() ? 0 : due.size())
                    .filter(i -> agree(due.get(i), trial.point(), true))
                    .boxed()
                    .max(Comparator.comparingInt(i -> due.get(i).asMap().size()))
                    .ifPresent(i -> due.remove((int) i));
        }
        return due;
    }

    /** Returns whether a point has the values of a partial one: all of them, or those that it has at all. */
    static boolean agree(Point partial, Point point, boolean all) {
        return partial.asMap().keySet().stream()
                .allMatch(name -> point.has(name) ? point.text(name).equals(partial.text(name)) : !all);
    }
}
