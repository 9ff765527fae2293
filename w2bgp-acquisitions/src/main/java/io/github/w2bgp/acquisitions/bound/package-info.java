/** Acquisitions that are confidence bounds. */
@NullMarked
package io.github.w2bgp.acquisitions.bound;

import org.jspecify.annotations.NullMarked;
