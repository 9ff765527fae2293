import org.jspecify.annotations.NullMarked;

/** Study files, stored trials, tables and evaluating commands. */
@NullMarked
module io.github.w2bgp.study {
    requires transitive io.github.w2bgp.core;
}
