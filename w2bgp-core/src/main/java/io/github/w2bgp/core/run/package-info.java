/** Evaluating trials until a budget is spent or a stopping rule fires. */
@NullMarked
package io.github.w2bgp.core.run;

import org.jspecify.annotations.NullMarked;
