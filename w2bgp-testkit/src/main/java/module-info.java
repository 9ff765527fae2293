import org.jspecify.annotations.NullMarked;

/** Contract tests for plugin authors. */
@NullMarked
module io.github.w2bgp.testkit {
    requires transitive io.github.w2bgp.api;
}
