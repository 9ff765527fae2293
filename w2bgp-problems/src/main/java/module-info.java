import org.jspecify.annotations.NullMarked;

/** The built-in test problems. */
@NullMarked
module io.github.w2bgp.problems {
    requires io.github.w2bgp.api;
}
