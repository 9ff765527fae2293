/** Routing, access control, limits and errors, with no knowledge of studies. */
@NullMarked
package io.github.w2bgp.service.http;

import org.jspecify.annotations.NullMarked;
