/** What an evaluation measures, and what is wanted of it: objectives, targets and limits. */
@NullMarked
package io.github.w2bgp.api.outcome;

import org.jspecify.annotations.NullMarked;
