package io.github.w2bgp.api.space;

import java.io.Serializable;
import java.util.OptionalLong;

/**
 * One thing to vary, and its map onto one coordinate of the unit cube. Immutable.
 *
 * <p>A parameter with <i>k</i> levels splits [0, 1] into <i>k</i> cells, and each level stands inside its own.
 */
public sealed interface Parameter extends Serializable permits NumericParameter, ChoiceParameter {
    /** Returns the name, unique within a space. */
    String name();

    /** Returns how many values the parameter can take, or nothing if it is continuous. */
    OptionalLong levels();

    /** Returns the allowed value, a {@code Double} or a {@code String}, at a coordinate clamped to [0, 1]. */
    Object decode(double unit);

    /**
     * Returns the coordinate of a value, which lies outside [0, 1] for a number well outside the bounds.
     *
     * @throws IllegalArgumentException if the value has no coordinate: text for a number, an unknown choice, or a
     *     number that is not positive on a log scale
     */
    double encode(Object value);

    /** Returns the coordinate of the allowed value at {@code unit}: a quick {@code encode(decode(unit))}. */
    double snap(double unit);

    /** Returns whether the value is one that could be suggested. */
    boolean contains(Object value);
}
