/** Objectives with a known optimum, for benchmarks. */
@NullMarked
package io.github.w2bgp.api.problem;

import org.jspecify.annotations.NullMarked;
