/** The ask-and-tell {@link io.github.w2bgp.core.Optimizer} and its trials. */
@NullMarked
package io.github.w2bgp.core;

import org.jspecify.annotations.NullMarked;
