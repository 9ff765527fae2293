/** What may be varied: parameters, their conditions, the constraints between them, candidates, and points. */
@NullMarked
package io.github.w2bgp.api.space;

import org.jspecify.annotations.NullMarked;
