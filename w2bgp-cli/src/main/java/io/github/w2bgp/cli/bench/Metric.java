package io.github.w2bgp.cli.bench;

import java.util.Locale;

/** What is measured of one run. The definitions are in the benchmark's documentation. */
enum Metric {
    AUGC,
    BEST,
    SECONDS,
    EVALUATIONS,
    REGRET,
    AGENT_AUGC,
    COST_AUGC,
    TRUTH_SHARE,
    HALF_COST_REGRET,
    FULL_COST_REGRET;

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
