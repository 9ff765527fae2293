/** Evaluating trials with external programs. */
@NullMarked
package io.github.w2bgp.study.command;

import org.jspecify.annotations.NullMarked;
