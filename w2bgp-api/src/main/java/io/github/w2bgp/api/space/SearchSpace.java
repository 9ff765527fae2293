package io.github.w2bgp.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters to vary and the constraints between them. Parameter <i>i</i> is coordinate <i>i</i> of the unit cube. Immutable. */
public final class SearchSpace {
    /** The most parameters that a space may have. */
    public static final int MAX_PARAMETERS = 1000;

    /** The most constraints that a space may have. */
    public static final int MAX_CONSTRAINTS = 1000;

    // Rounding at the usual digit would break an equality.
    private static final int CONSTRAINED_DIGITS = 12;

    private final List<Parameter> parameters;
    private final List<Constraint> constraints;
    private final Set<String> constrained = new HashSet<>();

    private SearchSpace(Builder builder) {
        parameters = List.copyOf(builder.parameters.values());
        constraints = List.copyOf(builder.constraints);
        constraints.forEach(
                constraint -> constrained.addAll(constraint.coefficients().keySet()));
    }

    /** Starts an empty space. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the parameters in the order of declaration. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the constraints that every suggestion satisfies. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the number of parameters. */
    public int dimension() {
        return parameters.size();
    }

    /**
     * Returns the coordinates of a point, which need not lie within the bounds. Values of other parameters are ignored.
     *
     * @throws IllegalArgumentException if a value is missing or {@linkplain Parameter#encode has no coordinate}
     */
    public double[] encode(Point point) {
        double[] unit = new double[dimension()];
        Arrays.setAll(
                unit, i -> parameters.get(i).encode(point.get(parameters.get(i).name())));
        return unit;
    }

    /** Returns the allowed values at the given coordinates. Constraints are not applied. */
    public Point decode(double[] unit) {
        if (unit.length != dimension()) {
            throw new IllegalArgumentException(
                    "the point has " + unit.length + " coordinates; the space has " + dimension());
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < unit.length; i++) {
            values.put(parameters.get(i).name(), decode(i, unit[i]));
        }
        return Point.of(values);
    }

    /**
     * Returns the allowed value at one coordinate. A continuous parameter in a constraint is rounded at about 10⁻¹² of
     * its range (on a log scale, of its value), more finely than by {@link Parameter#decode}.
     */
    public Object decode(int coordinate, double unit) {
        Parameter parameter = parameters.get(coordinate);
        return parameter instanceof RealParameter real && constrained.contains(real.name())
                ? real.decode(unit, CONSTRAINED_DIGITS)
                : parameter.decode(unit);
    }

    /** Returns whether every value of the point is allowed and every constraint holds. */
    public boolean contains(Point point) {
        return parameters.stream().allMatch(parameter -> parameter.contains(point.get(parameter.name())))
                && constraints.stream().allMatch(constraint -> constraint.holds(point));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchSpace space
                && parameters.equals(space.parameters)
                && constraints.equals(space.constraints);
    }

    @Override
    public int hashCode() {
        return Objects.hash(parameters, constraints);
    }

    @Override
    public String toString() {
        return "SearchSpace" + parameters + (constraints.isEmpty() ? "" : " with " + constraints);
    }

    /** Collects parameters and constraints. Bounds are included. Not thread-safe. */
    public static final class Builder {
        private final Map<String, Parameter> parameters = new LinkedHashMap<>();
        private final List<Constraint> constraints = new ArrayList<>();

        private Builder() {}

        /** Adds a continuous range. */
        public Builder real(String name, double low, double high) {
            return add(new RealParameter(name, low, high, false));
        }

        /** Adds a positive continuous range that is searched by its logarithm. */
        public Builder logReal(String name, double low, double high) {
            return add(new RealParameter(name, low, high, true));
        }

        /** Adds a range of whole numbers. */
        public Builder integer(String name, int low, int high) {
            return stepped(name, low, high, 1);
        }

        /** Adds a positive range of whole numbers that is searched by its logarithm. */
        public Builder logInteger(String name, int low, int high) {
            return add(new SteppedParameter(name, low, high, 1, true));
        }

        /** Adds the values {@code low + i·step} up to {@code high}. */
        public Builder stepped(String name, double low, double high, double step) {
            return add(new SteppedParameter(name, low, high, step, false));
        }

        /** Adds a list of numbers. */
        public Builder values(String name, double... values) {
            return add(new ListedParameter(name, Arrays.stream(values).boxed().toList()));
        }

        /** Adds named alternatives with no order. */
        public Builder choice(String name, String... choices) {
            return add(new ChoiceParameter(name, List.of(choices)));
        }

        /** Adds any parameter. */
        public Builder add(Parameter parameter) {
            if (parameter.name().isBlank()) {
                throw new IllegalArgumentException("a parameter's name is blank; give each one a name");
            }
            if (parameters.size() == MAX_PARAMETERS) {
                throw Checks.invalid(parameter.name(), "a space has at most " + MAX_PARAMETERS + " parameters");
            }
            if (parameters.putIfAbsent(parameter.name(), parameter) != null) {
                throw Checks.invalid(parameter.name(), "declared twice; give each parameter its own name");
            }
            return this;
        }

        /** Adds a constraint between numeric parameters. */
        public Builder constraint(Constraint constraint) {
            if (constraints.size() == MAX_CONSTRAINTS) {
                throw new IllegalArgumentException(
                        "constraint \"" + constraint + "\": a space has at most " + MAX_CONSTRAINTS + " constraints");
            }
            constraints.add(constraint);
            return this;
        }

        /** Adds constraints, {@linkplain Constraint#parse written as text}, between parameters that were added before. */
        public Builder constraint(String text) {
            Constraint.parse(text, parameters.values()).forEach(this::constraint);
            return this;
        }

        /** Returns the space, which needs at least one parameter. */
        public SearchSpace build() {
            if (parameters.isEmpty()) {
                throw new IllegalArgumentException("the search space is empty; add at least one parameter");
            }
            constraints.forEach(this::checkNames);
            return new SearchSpace(this);
        }

        private void checkNames(Constraint constraint) {
            for (String name : constraint.coefficients().keySet()) {
                if (!(parameters.get(name) instanceof NumericParameter)) {
                    throw new IllegalArgumentException("constraint \"" + constraint + "\": '" + name
                            + "' is not a numeric parameter of the space; declare it as one");
                }
            }
        }
    }
}
