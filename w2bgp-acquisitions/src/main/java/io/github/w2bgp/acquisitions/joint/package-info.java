/** Acquisitions that draw from the joint posterior. */
@NullMarked
package io.github.w2bgp.acquisitions.joint;

import org.jspecify.annotations.NullMarked;
