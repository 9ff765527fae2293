/** The Wasserstein geometry of joint predictions at many points: the costly method that the pointwise one replaces. */
@NullMarked
package io.github.w2bgp.acquisitions.bures;

import org.jspecify.annotations.NullMarked;
