package io.github.w2bgp.core;

import io.github.w2bgp.api.outcome.Outcome;
import java.util.Locale;

/** Which way is better. */
public enum Goal {
    /** Smaller results are better. */
    MINIMIZE,
    /** Larger results are better. */
    MAXIMIZE;

    /** Returns 1 or −1, whichever makes a result smaller for better when it is multiplied in. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }

    /** Returns a named objective with this goal. */
    public Outcome objective(String name) {
        return this == MINIMIZE ? Outcome.minimize(name) : Outcome.maximize(name);
    }

    /** Returns the word that users write. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
