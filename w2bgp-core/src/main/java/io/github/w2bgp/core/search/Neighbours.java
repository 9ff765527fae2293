package io.github.w2bgp.core.search;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.random.RandomGenerator;

/** Random points near a given one, before they are rounded or made feasible. */
record Neighbours(SearchSpace space, RandomGenerator random) {
    /** Moves some coordinates by about {@code radius}. Moving only a few keeps what is good about the rest. */
    double[] shake(double[] centre, double radius) {
        double[] point = centre.clone();
        double share = Math.pow(point.length, -random.nextDouble());
        int certain = random.nextInt(point.length);
        for (int i = 0; i < point.length; i++) {
            if (i == certain || random.nextDouble() < share) {
                point[i] = move(space.parameters().get(i), point[i], radius, i == certain);
            }
        }
        return point;
    }

    /** Draws one coordinate afresh. */
    double[] redraw(double[] centre) {
        double[] point = centre.clone();
        point[random.nextInt(point.length)] = random.nextDouble();
        return point;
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
