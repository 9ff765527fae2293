/** What every plugin has: a name, a description and typed settings. */
@NullMarked
package io.github.w2bgp.api.plugin;

import org.jspecify.annotations.NullMarked;
