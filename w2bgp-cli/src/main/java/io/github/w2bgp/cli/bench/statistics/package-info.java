/** Summaries of samples, and a paired test. */
@NullMarked
package io.github.w2bgp.cli.bench.statistics;

import org.jspecify.annotations.NullMarked;
