/** The built-in kernels. */
@NullMarked
package io.github.w2bgp.kernels.internal;

import org.jspecify.annotations.NullMarked;
