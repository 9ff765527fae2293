package io.github.w2bgp.api.space;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The map between points and the unit cube. An inactive parameter is imputed with one constant, so that points which
 * differ only there are one point to every model. Arrays of values have null for what is inactive.
 *
 * @param constrained the parameters that a constraint names
 */
record Encoding(List<Declaration> declarations, Hierarchy hierarchy, Set<String> constrained) {
    // Rounding at the usual digit would break an equality.
    private static final int CONSTRAINED_DIGITS = 12;

    /** Returns the values of the active parameters, with {@code before} for one that is not given. */
    @Nullable
    Object[] complete(IntFunction<@Nullable Object> given) {
        return hierarchy.activeValues(i -> {
            Object value = given.apply(i);
            Declaration declaration = declarations.get(i);
            if (value == null && declaration.before() == null) {
                throw new IllegalArgumentException("there is no value for parameter '" + declaration.name() + "'"
                        + (declaration.conditions().isEmpty() ? "" : ", which is active here") + "; give one");
            }
            return value == null ? declaration.before() : value;
        });
    }

    @Nullable
    Object[] complete(Point point) {
        Map<String, Object> given = point.asMap();
        return complete(i -> given.get(declarations.get(i).name()));
    }

    double[] encode(@Nullable Object[] values) {
        double[] unit = new double[values.length];
        for (int i = 0; i < unit.length; i++) {
            Object value = values[i];
            unit[i] = value == null
                    ? declarations.get(i).inactive()
                    : declarations.get(i).encode(value);
        }
        return unit;
    }

    @Nullable
    Object[] decode(double[] unit) {
        if (unit.length != declarations.size()) {
            throw new IllegalArgumentException(
                    "the point has " + unit.length + " coordinates; the space has " + declarations.size());
        }
        return hierarchy.activeValues(i -> decode(i, unit[i]));
    }

    Object decode(int coordinate, double unit) {
        Declaration declaration = declarations.get(coordinate);
        if (declaration.fixed() != null && unit == declaration.encode(declaration.fixed())) {
            return declaration.fixed();
        }
        return declaration.parameter() instanceof RealParameter real && constrained.contains(real.name())
                ? real.decode(unit, CONSTRAINED_DIGITS)
                : declaration.parameter().decode(unit);
    }

    Point point(@Nullable Object[] values) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null) {
                named.put(declarations.get(i).name(), value);
            }
        }
        return Point.of(named);
    }

    /** Returns whether each value could be suggested, whatever the others are. */
    boolean allows(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            Declaration declaration = declarations.get(i);
            if (value != null
                    && !(declaration.fixed() == null
                            ? declaration.parameter().contains(value)
                            : declaration.fixed().equals(declaration.typed(value)))) {
                return false;
            }
        }
        return true;
    }
}
