/** The worth of a point: the acquisition, and what failures and running trials take from it. */
@NullMarked
package io.github.w2bgp.tasks.score;

import org.jspecify.annotations.NullMarked;
