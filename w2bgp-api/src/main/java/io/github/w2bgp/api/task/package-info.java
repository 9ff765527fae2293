/** Tasks: the rules that turn a history into the next points to try. */
@NullMarked
package io.github.w2bgp.api.task;

import org.jspecify.annotations.NullMarked;
