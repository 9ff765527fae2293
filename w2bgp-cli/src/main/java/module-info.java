import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module io.github.w2bgp.cli {
    requires io.github.w2bgp.federation;
    requires io.github.w2bgp.json;
    requires io.github.w2bgp.report;
    requires io.github.w2bgp.service;
    requires io.github.w2bgp.study;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires org.apache.commons.statistics.inference;
    requires org.slf4j;
    requires tools.jackson.core;

    opens io.github.w2bgp.cli to
            info.picocli;
    opens io.github.w2bgp.cli.bench to
            info.picocli;
    opens io.github.w2bgp.cli.common to
            info.picocli;
    opens io.github.w2bgp.cli.federation to
            info.picocli;
    opens io.github.w2bgp.cli.init to
            info.picocli;
    opens io.github.w2bgp.cli.plugins to
            info.picocli;
    opens io.github.w2bgp.cli.report to
            info.picocli;
    opens io.github.w2bgp.cli.serve to
            info.picocli;
    opens io.github.w2bgp.cli.study to
            info.picocli;
}
