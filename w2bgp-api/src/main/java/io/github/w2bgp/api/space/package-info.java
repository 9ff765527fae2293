/** What may be varied: parameters, the constraints between them, and their values. */
@NullMarked
package io.github.w2bgp.api.space;

import org.jspecify.annotations.NullMarked;
