/** The entry point: the list of commands, their exit codes and shell completion. */
@NullMarked
package io.github.w2bgp.cli;

import org.jspecify.annotations.NullMarked;
