import org.jspecify.annotations.NullMarked;

/** The studies of a folder over HTTP, and their page. */
@NullMarked
module io.github.w2bgp.service {
    requires io.github.w2bgp.http;
    requires io.github.w2bgp.json;
    requires io.github.w2bgp.report;
    requires io.github.w2bgp.study;
    requires org.slf4j;
}
