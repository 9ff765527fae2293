import org.jspecify.annotations.NullMarked;

/** The interfaces that plugins implement, and the values that cross them. */
@NullMarked
module io.github.w2bgp.api {
    requires static transitive org.jspecify;

    exports io.github.w2bgp.api.ensemble;
    exports io.github.w2bgp.api.model;
    exports io.github.w2bgp.api.outcome;
    exports io.github.w2bgp.api.plugin;
    exports io.github.w2bgp.api.problem;
    exports io.github.w2bgp.api.search;
    exports io.github.w2bgp.api.space;
    exports io.github.w2bgp.api.task;
}
