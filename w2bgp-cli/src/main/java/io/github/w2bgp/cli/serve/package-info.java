/** The command that serves a folder of studies. */
@NullMarked
package io.github.w2bgp.cli.serve;

import org.jspecify.annotations.NullMarked;
