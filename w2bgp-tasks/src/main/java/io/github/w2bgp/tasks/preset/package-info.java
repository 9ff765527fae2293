/** The built-in tasks. Each is a preset of the one loop. */
@NullMarked
package io.github.w2bgp.tasks.preset;

import org.jspecify.annotations.NullMarked;
