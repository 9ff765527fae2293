/** What each route does. {@code openapi.json} describes them, and a test holds the two together. */
@NullMarked
package io.github.w2bgp.service.routes;

import org.jspecify.annotations.NullMarked;
