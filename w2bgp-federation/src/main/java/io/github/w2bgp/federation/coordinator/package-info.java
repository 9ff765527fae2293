/** The server that relays questions and answers between agents. */
@NullMarked
package io.github.w2bgp.federation.coordinator;

import org.jspecify.annotations.NullMarked;
