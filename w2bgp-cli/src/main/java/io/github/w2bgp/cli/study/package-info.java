/** The commands that run a study, or take its results by hand. */
@NullMarked
package io.github.w2bgp.cli.study;

import org.jspecify.annotations.NullMarked;
