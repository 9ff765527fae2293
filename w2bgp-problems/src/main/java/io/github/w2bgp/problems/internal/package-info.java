/** The built-in test problems. */
@NullMarked
package io.github.w2bgp.problems.internal;

import org.jspecify.annotations.NullMarked;
