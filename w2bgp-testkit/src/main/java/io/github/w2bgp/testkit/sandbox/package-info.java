/** Slow, plain stand-ins for the core's services, on which a task can be tested with the api alone. */
@NullMarked
package io.github.w2bgp.testkit.sandbox;

import org.jspecify.annotations.NullMarked;
