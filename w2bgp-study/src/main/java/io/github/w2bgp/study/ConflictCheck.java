package io.github.w2bgp.study;

import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Trial;
import java.util.List;

/** The validation phase of {@link Asker}: whether a suggestion conflicts with trials stored while it was worked out. */
final class ConflictCheck {
    // On the unit cube, in the coordinate that differs most.
    private static final double FAR_ENOUGH = 0.2;

    private final SearchSpace space;
    private final List<double[]> known;
    private final List<double[]> newcomers;

    ConflictCheck(SearchSpace space, List<Trial> known, List<Trial> newcomers) {
        this.space = space;
        this.known = newcomers.isEmpty() ? List.of() : encode(known);
        this.newcomers = encode(newcomers);
    }

    /** A suggestion stands unless a newcomer is nearer to it than anything that the optimizer knew of. */
    boolean allows(Trial suggestion) {
        double[] point = space.encode(suggestion.point());
        double gap = distance(point, newcomers);
        return gap > 0 && gap >= Math.min(FAR_ENOUGH, distance(point, known));
    }

    /** Returns whether a newcomer is at the suggestion's very point. */
    boolean repeats(Trial suggestion) {
        return distance(space.encode(suggestion.point()), newcomers) == 0;
    }

    private List<double[]> encode(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> !trial.isLost())
                .map(trial -> space.encode(trial.point()))
                .toList();
    }

    private static double distance(double[] point, List<double[]> others) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double[] other : others) {
            double largest = 0;
            for (int i = 0; i < point.length; i++) {
                largest = Math.max(largest, Math.abs(point[i] - other[i]));
            }
            nearest = Math.min(nearest, largest);
        }
        return nearest;
    }
}
