/** Wrappers that hold plugins to their contracts, so that a fault is reported under the name of its cause. */
@NullMarked
package io.github.w2bgp.core.guard;

import org.jspecify.annotations.NullMarked;
