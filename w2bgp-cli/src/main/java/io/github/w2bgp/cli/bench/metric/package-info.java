/** How runs are measured and summarized. */
@NullMarked
package io.github.w2bgp.cli.bench.metric;

import org.jspecify.annotations.NullMarked;
