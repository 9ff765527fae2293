package io.github.w2bgp.api.space;

import java.util.List;
import java.util.OptionalLong;

/**
 * Named alternatives with no order. Models see only whether two points make the same choice.
 *
 * @param name the name
 * @param choices the alternatives; copied
 */
public record ChoiceParameter(String name, List<String> choices) implements Parameter {
    /** Checks that the choices are distinct. */
    public ChoiceParameter {
        choices = List.copyOf(choices);
        Checks.distinct(name, choices);
    }

    @Override
    public OptionalLong levels() {
        return OptionalLong.of(choices.size());
    }

    @Override
    public String decode(double unit) {
        return choices.get(Checks.cell(unit, choices.size()));
    }

    @Override
    public double encode(Object value) {
        int index = choices.indexOf(Point.format(value));
        if (index < 0) {
            throw Checks.invalid(
                    name, "the value is '" + Point.format(value) + "'; allowed: " + String.join(", ", choices));
        }
        return Checks.centre(index, choices.size());
    }

    @Override
    public double snap(double unit) {
        return Checks.centre(Checks.cell(unit, choices.size()), choices.size());
    }

    @Override
    public boolean contains(Object value) {
        return choices.contains(Point.format(value));
    }
}
