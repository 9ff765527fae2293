import org.jspecify.annotations.NullMarked;

/** HTML reports of studies and benchmarks. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module io.github.w2bgp.report {
    requires transitive io.github.w2bgp.core;
    requires tools.jackson.core;

    exports io.github.w2bgp.report.study;
    exports io.github.w2bgp.report.bench to
            io.github.w2bgp.cli;
}
