/** The built-in search, which maximizes an acquisition's score over a region. */
@NullMarked
package io.github.w2bgp.core.search;

import org.jspecify.annotations.NullMarked;
