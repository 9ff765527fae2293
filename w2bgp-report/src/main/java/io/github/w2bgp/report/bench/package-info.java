/** The report of a benchmark, for the command line; see {@link io.github.w2bgp.report.bench.BenchmarkReport}. */
@NullMarked
package io.github.w2bgp.report.bench;

import org.jspecify.annotations.NullMarked;
