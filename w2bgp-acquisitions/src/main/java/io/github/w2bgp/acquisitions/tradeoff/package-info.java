/** Rules that join several objectives. */
@NullMarked
package io.github.w2bgp.acquisitions.tradeoff;

import org.jspecify.annotations.NullMarked;
