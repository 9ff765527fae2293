package io.github.w2bgp.tasks.member;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed, and once. Thread-safe. */
final class Lazy<T> {
    private final Supplier<T> computation;
    private @Nullable T value;

    Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    synchronized T get() {
        if (value == null) {
            value = computation.get();
        }
        return value;
    }
}
