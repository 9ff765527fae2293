/**
 * The loop that the built-in tasks are made of, for authors of other tasks. Extend {@link
 * io.github.w2bgp.tasks.support.LoopTask}, replace one step, and inherit the rest.
 */
@NullMarked
package io.github.w2bgp.tasks.support;

import org.jspecify.annotations.NullMarked;
