/** The command that writes a first study file. */
@NullMarked
package io.github.w2bgp.cli.init;

import org.jspecify.annotations.NullMarked;
