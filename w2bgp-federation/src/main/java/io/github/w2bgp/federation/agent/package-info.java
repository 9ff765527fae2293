/** One party of a federation: it keeps its results, and trades predictions with its peers. */
@NullMarked
package io.github.w2bgp.federation.agent;

import org.jspecify.annotations.NullMarked;
