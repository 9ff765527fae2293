/** The small textual forms that files, stores and the command line share. */
@NullMarked
package io.github.w2bgp.study.text;

import org.jspecify.annotations.NullMarked;
