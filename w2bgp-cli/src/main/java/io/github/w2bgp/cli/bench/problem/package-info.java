/** What a benchmark runs on: test problems by name, replayed tables and made-up cheap sources. */
@NullMarked
package io.github.w2bgp.cli.bench.problem;

import org.jspecify.annotations.NullMarked;
