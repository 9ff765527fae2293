/** Models and searches that keep to a part of the space: trust regions, neighbourhoods and cells. */
@NullMarked
package io.github.w2bgp.tasks.local;

import org.jspecify.annotations.NullMarked;
