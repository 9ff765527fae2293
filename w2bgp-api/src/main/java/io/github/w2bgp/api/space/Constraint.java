package io.github.w2bgp.api.space;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The linear constraint Σ cᵢ·xᵢ (≤, ≥ or =) bound, in the user's units.
 *
 * @param coefficients cᵢ by the name of a numeric parameter; copied
 * @param relation how the sum compares with the bound
 * @param bound the right-hand side
 */
public record Constraint(Map<String, Double> coefficients, Relation relation, double bound) implements Serializable {
    private static final double TOLERANCE = 1e-9;

    /** How the two sides compare. */
    public enum Relation {
        /** The sum is at most the bound. */
        AT_MOST,
        /** The sum is at least the bound. */
        AT_LEAST,
        /** The sum equals the bound. */
        EQUAL
    }

    /** Copies the coefficients, in the order of their names. */
    public Constraint {
        coefficients = Collections.unmodifiableMap(new TreeMap<>(coefficients));
    }

    /** Returns whether the point satisfies the constraint, to 10⁻⁹ of the size of its terms. */
    public boolean holds(Point point) {
        double excess = -bound;
        double size = Math.abs(bound);
        for (Map.Entry<String, Double> term : coefficients.entrySet()) {
            double value = term.getValue() * point.real(term.getKey());
            excess += value;
            size += Math.abs(value);
        }
        double violation = switch (relation) {
            case AT_MOST -> excess;
            case AT_LEAST -> -excess;
            case EQUAL -> Math.abs(excess);
        };
        return violation <= TOLERANCE * size;
    }
}
