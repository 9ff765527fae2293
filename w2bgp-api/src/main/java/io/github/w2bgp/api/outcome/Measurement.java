package io.github.w2bgp.api.outcome;

import io.github.w2bgp.api.space.Numbers;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One measured value, with its standard error if that is known. Both are in the outcome's units. Immutable. */
public final class Measurement implements Serializable {
    private static final long serialVersionUID = 1;

    private final double value;
    private final @Nullable Double standardError;

    private Measurement(double value, @Nullable Double standardError) {
        this.value = value;
        this.standardError = standardError;
    }

    /** Returns a finite value whose error is unknown. */
    public static Measurement of(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a measured value is " + value + "; it must be a finite number");
        }
        return new Measurement(value + 0.0, null);
    }

    /** Returns this value with a known standard error, which is 0 for an exact one. */
    public Measurement withStandardError(double error) {
        if (!(error >= 0) || Double.isInfinite(error)) {
            throw new IllegalArgumentException(
                    "a standard error is " + Numbers.format(error) + "; it must be a finite number, 0 or more");
        }
        return new Measurement(value, error + 0.0);
    }

    /** Returns the value. */
    public double value() {
        return value;
    }

    /** Returns the standard error, if it is known. */
    public OptionalDouble standardError() {
        return standardError == null ? OptionalDouble.empty() : OptionalDouble.of(standardError);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measurement measurement
                && value == measurement.value
                && Objects.equals(standardError, measurement.standardError);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, standardError);
    }

    @Override
    public String toString() {
        return Numbers.format(value) + (standardError == null ? "" : " ± " + Numbers.format(standardError));
    }
}
