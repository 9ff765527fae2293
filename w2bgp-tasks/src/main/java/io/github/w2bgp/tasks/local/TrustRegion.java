package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;

/**
 * A box about the best result, which widens on success and narrows on failure. It is replayed from the results, so it
 * needs no state.
 *
 * @param radius half of a side, in units of the cube's
 */
record TrustRegion(double[] centre, double radius) {
    private static final double FIRST = 0.2;
    private static final double GROWTH = 1.1;
    // For as many failures as there are parameters.
    private static final double HALVINGS = 1;
    private static final double WIDEST = 0.4;
    private static final double NARROWEST = 0.002;

    static TrustRegion of(Dataset results, int startSize) {
        double[] values = results.values();
        int dimension = results.points().get(0).length;
        double radius = FIRST;
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (i >= startSize) {
                radius = Math.min(
                        WIDEST,
                        radius
                                * (values[i] < values[best]
                                        ? GROWTH
                                        : Math.pow(0.5, HALVINGS / Math.max(4, dimension))));
                radius = radius < NARROWEST ? WIDEST : radius;
            }
            best = values[i] < values[best] ? i : best;
        }
        return new TrustRegion(results.points().get(best), radius);
    }

    /** Returns the box. A choice is never near another, so choices stay free. */
    Box box(SearchSpace space) {
        Box box = Box.unit(centre.length);
        for (int i = 0; i < centre.length; i++) {
            if (!(space.parameters().get(i) instanceof ChoiceParameter)) {
                double inside = Math.max(0, Math.min(1, centre[i]));
                box.low()[i] = Math.max(0, inside - radius);
                box.high()[i] = Math.min(1, inside + radius);
            }
        }
        return box;
    }
}
