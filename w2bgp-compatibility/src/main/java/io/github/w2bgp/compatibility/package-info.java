/** Tests that hold this build to the last release: its API, its plugins, programs and study files, and its protocol. */
@NullMarked
package io.github.w2bgp.compatibility;

import org.jspecify.annotations.NullMarked;
