/** The built-in weighting schemas. */
@NullMarked
package io.github.w2bgp.tasks.schema;

import org.jspecify.annotations.NullMarked;
