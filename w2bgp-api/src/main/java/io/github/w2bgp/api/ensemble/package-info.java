/** Weighting several models and combining them into one. */
@NullMarked
package io.github.w2bgp.api.ensemble;

import org.jspecify.annotations.NullMarked;
