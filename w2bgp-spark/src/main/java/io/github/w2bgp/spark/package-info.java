/** Evaluations as Spark tasks, with the optimizer on the driver. */
@NullMarked
package io.github.w2bgp.spark;

import org.jspecify.annotations.NullMarked;
