/** The commands of a federation. */
@NullMarked
package io.github.w2bgp.cli.federation;

import org.jspecify.annotations.NullMarked;
