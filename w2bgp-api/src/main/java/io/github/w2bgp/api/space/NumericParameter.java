package io.github.w2bgp.api.space;

/** A parameter whose values are numbers, in the user's units. */
public sealed interface NumericParameter extends Parameter permits RealParameter, SteppedParameter, ListedParameter {
    /** Returns the lower bound, which is allowed. */
    double low();

    /** Returns the upper bound; no allowed value is larger. */
    double high();

    /** Returns whether the coordinate follows the logarithm of the value. */
    boolean log();

    @Override
    Double decode(double unit);
}
