/** Reads tables as spreadsheets and people save them. */
@NullMarked
package io.github.w2bgp.study.sheet;

import org.jspecify.annotations.NullMarked;
