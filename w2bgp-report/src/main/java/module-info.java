import org.jspecify.annotations.NullMarked;

/** HTML reports of studies and benchmarks. */
@NullMarked
module io.github.w2bgp.report {
    requires transitive io.github.w2bgp.core;
}
