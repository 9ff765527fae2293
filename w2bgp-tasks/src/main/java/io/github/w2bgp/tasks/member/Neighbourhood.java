package io.github.w2bgp.tasks.member;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The results that a model about the best one can use: those within the bounds that make the same choices.
 *
 * @param results best first
 * @param axes the coordinates in which they differ
 */
record Neighbourhood(Dataset results, int[] axes) {
    // A local model's coefficients grow with the square of the parameters, and a fit with their cube.
    private static final int MOST_AXES = 20;
    private static final int MOST_RESULTS = 300;
    // Wider than a finite difference's step, which would otherwise fall off a cliff.
    private static final double SAME = 1e-5;

    /** Returns the neighbourhood, if it has at least two results more than the given number for each axis. */
    static Optional<Neighbourhood> of(SearchSpace space, Dataset all, int resultsPerAxis) {
        Dataset inside = all.select(IntStream.range(0, all.size())
                .filter(p -> Arrays.stream(all.points().get(p)).allMatch(x -> x >= 0 && x <= 1)));
        if (inside.size() == 0) {
            return Optional.empty();
        }
        Dataset sorted = inside.best(inside.size());
        double[] best = sorted.points().get(0);
        int[] choices = IntStream.range(0, best.length)
                .filter(i -> space.parameters().get(i) instanceof ChoiceParameter)
                .toArray();
        Dataset alike = sorted.select(IntStream.range(0, sorted.size())
                .filter(p -> agree(sorted.points().get(p), best, choices))
                .limit(MOST_RESULTS));
        int[] axes = IntStream.range(0, best.length)
                .filter(i -> alike.points().stream().anyMatch(point -> point[i] != best[i]))
                .toArray();
        return axes.length == 0 || axes.length > MOST_AXES || alike.size() < resultsPerAxis * axes.length + 2
                ? Optional.empty()
                : Optional.of(new Neighbourhood(alike, axes));
    }

    double[] best() {
        return results.points().get(0);
    }

    /** Returns a model that applies within a whitened radius, and only where all other coordinates are the best's. */
    Surrogate confine(Surrogate model, Whitening whitening, double radius) {
        int[] held = IntStream.range(0, best().length)
                .filter(i -> Arrays.binarySearch(axes, i) < 0)
                .toArray();
        return model.confined(
                point -> agree(point, best(), held) ? whitening.length(point) / radius : Double.POSITIVE_INFINITY);
    }

    private static boolean agree(double[] first, double[] second, int[] coordinates) {
        for (int i : coordinates) {
            if (Math.abs(first[i] - second[i]) > SAME) {
                return false;
            }
        }
        return true;
    }
}
