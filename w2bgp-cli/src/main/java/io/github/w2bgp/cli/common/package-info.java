/** What several commands share: options, output and progress. */
@NullMarked
package io.github.w2bgp.cli.common;

import org.jspecify.annotations.NullMarked;
