/** The messages and limits of the federation's protocol, version 1, as docs/protocol.md specifies them. */
@NullMarked
package io.github.w2bgp.federation.protocol;

import org.jspecify.annotations.NullMarked;
