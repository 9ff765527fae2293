/** Acquisitions that measure the improvement on the best result. */
@NullMarked
package io.github.w2bgp.acquisitions.improvement;

import org.jspecify.annotations.NullMarked;
