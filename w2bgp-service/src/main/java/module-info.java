import org.jspecify.annotations.NullMarked;

/** The studies of a folder over HTTP, and their page. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module io.github.w2bgp.service {
    requires com.google.common;
    requires io.github.w2bgp.http;
    requires io.github.w2bgp.json;
    requires io.github.w2bgp.log;
    requires io.github.w2bgp.report;
    requires io.github.w2bgp.study;

    exports io.github.w2bgp.service to
            io.github.w2bgp.cli;
}
