package io.github.w2bgp.core.search;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Random points near a given one, before they are rounded or made feasible. Only some coordinates move, which keeps what
 * is good about the rest, as in DYCORS (Regis and Shoemaker, Engineering Optimization 45, 2013).
 */
final class CoordinatePerturbation {
    private final SearchSpace space;
    private final RandomGenerator random;
    private final int[] unfixed;

    CoordinatePerturbation(SearchSpace space, RandomGenerator random) {
        this.space = space;
        this.random = random;
        unfixed = IntStream.range(0, space.dimension()).filter(i -> !isFixed(i)).toArray();
    }

    /** Moves some coordinates by about {@code radius}. */
    double[] shake(double[] centre, double radius) {
        double[] point = centre.clone();
        int[] free = free(point);
        double share = Math.pow(free.length, -random.nextDouble());
        int certain = free[random.nextInt(free.length)];
        for (int i : free) {
            if (i == certain || random.nextDouble() < share) {
                point[i] = move(space.parameters().get(i), point[i], radius, i == certain);
            }
        }
        return point;
    }

    /** Draws one coordinate afresh, or swaps two: under a limit on how many are in use, one can enter only so. */
    double[] redraw(double[] centre) {
        double[] point = centre.clone();
        int[] free = free(point);
        int i = free[random.nextInt(free.length)];
        point[i] = random.nextDouble();
        if (!space.generalConstraints().isEmpty() && random.nextBoolean()) {
            int[] unlike =
                    IntStream.of(free).filter(j -> centre[j] != centre[i]).toArray();
            int j = unlike.length == 0 ? i : unlike[random.nextInt(unlike.length)];
            point[i] = centre[j];
            point[j] = centre[i];
        }
        return point;
    }

    /** Returns a box in which what is inactive or fixed at a point cannot move. */
    Box pinned(Box box, double[] point) {
        Box pinned = new Box(box.low().clone(), box.high().clone());
        boolean[] active = space.active(point);
        for (int i = 0; i < point.length; i++) {
            if (!active[i] || isFixed(i)) {
                pinned.low()[i] = point[i];
                pinned.high()[i] = point[i];
            }
        }
        return pinned;
    }

    /** Returns the coordinates worth moving, and draws the inactive ones afresh for a move that makes them active. */
    private int[] free(double[] point) {
        int[] free = unfixed;
        if (space.isConditional()) {
            boolean[] active = space.active(point);
            free = IntStream.of(unfixed).filter(i -> active[i]).toArray();
            for (int i = 0; i < point.length; i++) {
                point[i] = active[i] ? point[i] : random.nextDouble();
            }
        }
        return free.length == 0 ? new int[] {0} : free;
    }

    private boolean isFixed(int coordinate) {
        return space.fixed().containsKey(space.parameters().get(coordinate).name());
    }

    private double move(Parameter parameter, double x, double radius, boolean certain) {
        if (parameter instanceof ChoiceParameter) {
            return certain || random.nextDouble() < radius ? random.nextDouble() : x;
        }
        // A step shorter than a cell would be rounded away.
        double cell = certain && parameter.levels().isPresent()
                ? 1.0 / parameter.levels().getAsLong()
                : 0;
        return x + Math.max(radius, cell) * random.nextGaussian();
    }
}
