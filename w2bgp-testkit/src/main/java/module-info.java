import org.jspecify.annotations.NullMarked;

/** Contract tests for plugin authors. Open, because JUnit and jqwik call the contracts by reflection. */
@NullMarked
open module io.github.w2bgp.testkit {
    requires transitive io.github.w2bgp.api;
    requires transitive net.jqwik.api;
    requires transitive org.junit.jupiter.api;

    exports io.github.w2bgp.testkit;
}
