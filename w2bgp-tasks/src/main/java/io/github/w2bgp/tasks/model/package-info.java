/** The model of one set of results: the scale that it works on, its members, and their evidence. */
@NullMarked
package io.github.w2bgp.tasks.model;

import org.jspecify.annotations.NullMarked;
