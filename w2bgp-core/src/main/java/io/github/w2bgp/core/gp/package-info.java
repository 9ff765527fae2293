/** Gaussian process regression: ordinary kriging, and the fit of its hyperparameters. */
@NullMarked
package io.github.w2bgp.core.gp;

import org.jspecify.annotations.NullMarked;
