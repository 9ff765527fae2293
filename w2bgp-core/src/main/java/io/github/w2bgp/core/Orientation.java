package io.github.w2bgp.core;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.outcome.Outcome;

/** Turns outcomes the way that tasks see them: one that is to be maximized is negated, and so minimized. */
final class Orientation {
    private Orientation() {}

    static int sign(Outcome outcome) {
        return outcome.preference() == Outcome.Preference.MAXIMIZE ? -1 : 1;
    }

    static Measurement of(Outcome outcome, Measurement measured) {
        Measurement turned = Measurement.of(sign(outcome) * measured.value());
        return measured.standardError().isPresent()
                ? turned.withStandardError(measured.standardError().getAsDouble())
                : turned;
    }

    static Outcome of(Outcome outcome) {
        if (sign(outcome) > 0) {
            return outcome;
        }
        Outcome turned = Outcome.minimize(outcome.name());
        turned = outcome.min().isPresent() ? turned.atMost(-outcome.min().getAsDouble()) : turned;
        turned = outcome.max().isPresent() ? turned.atLeast(-outcome.max().getAsDouble()) : turned;
        return outcome.reference().isPresent()
                ? turned.withReference(-outcome.reference().getAsDouble())
                : turned;
    }
}
