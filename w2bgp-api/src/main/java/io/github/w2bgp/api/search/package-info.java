/** Finding the point that is most worth trying. */
@NullMarked
package io.github.w2bgp.api.search;

import org.jspecify.annotations.NullMarked;
