/** The {@code bench} command: its options, its protocol and its output. */
@NullMarked
package io.github.w2bgp.cli.bench;

import org.jspecify.annotations.NullMarked;
