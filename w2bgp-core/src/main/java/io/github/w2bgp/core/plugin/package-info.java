/** Finding plugins. */
@NullMarked
package io.github.w2bgp.core.plugin;

import org.jspecify.annotations.NullMarked;
