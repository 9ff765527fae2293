/** The commands that show what a study has learnt. */
@NullMarked
package io.github.w2bgp.cli.report;

import org.jspecify.annotations.NullMarked;
