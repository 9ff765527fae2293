package io.github.w2bgp.api.space;

import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/**
 * A list of numbers. They are spaced evenly by rank, since whoever lists 1, 10 and 100 means three equal steps.
 *
 * @param name the name
 * @param values the allowed values; copied and sorted
 */
public record ListedParameter(String name, List<Double> values) implements NumericParameter {
    /** Checks that the values are finite and distinct. */
    public ListedParameter {
        values = values.stream().map(value -> value + 0.0).sorted().toList();
        Checks.distinct(name, values);
        if (!values.stream().allMatch(Double::isFinite)) {
            throw Checks.invalid(name, "the values are " + values + "; each must be finite");
        }
    }

    @Override
    public double low() {
        return values.get(0);
    }

    @Override
    public double high() {
        return values.get(values.size() - 1);
    }

    @Override
    public boolean log() {
        return false;
    }

    @Override
    public OptionalLong levels() {
        return OptionalLong.of(values.size());
    }

    @Override
    public Double decode(double unit) {
        return values.get(Checks.cell(unit, values.size()));
    }

    @Override
    public double encode(Object value) {
        double number = Checks.number(this, value) + 0.0;
        int found = Collections.binarySearch(values, number);
        if (found >= 0) {
            return Checks.centre(found, values.size());
        }
        if (values.size() == 1) {
            // One value gives no scale, so the distance grows with the logarithm: twice the value is 0.6 away.
            double tenths = Checks.tame((number - low()) / (low() == 0 ? 1 : Math.abs(low())) * 10);
            return 0.5 + Math.copySign(Math.log1p(Math.abs(tenths)), tenths) / 4;
        }
        int below = Math.max(0, Math.min(values.size() - 2, -found - 2));
        double between = (number - values.get(below)) / (values.get(below + 1) - values.get(below));
        return Checks.tame(Checks.centre(below + between, values.size()));
    }

    @Override
    public double snap(double unit) {
        return Checks.centre(Checks.cell(unit, values.size()), values.size());
    }

    @Override
    public boolean contains(Object value) {
        return value instanceof Number number && values.contains(number.doubleValue() + 0.0);
    }
}
