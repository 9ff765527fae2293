/** The command that lists the plugins. */
@NullMarked
package io.github.w2bgp.cli.plugins;

import org.jspecify.annotations.NullMarked;
