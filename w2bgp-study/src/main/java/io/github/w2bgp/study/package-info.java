/** Studies whose trials are stored, and shared between processes. */
@NullMarked
package io.github.w2bgp.study;

import org.jspecify.annotations.NullMarked;
