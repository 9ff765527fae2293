import org.jspecify.annotations.NullMarked;

/** Agents and their coordinator, over HTTP. */
@NullMarked
module io.github.w2bgp.federation {
    requires transitive io.github.w2bgp.core;
}
