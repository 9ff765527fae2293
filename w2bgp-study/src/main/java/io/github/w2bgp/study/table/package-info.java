/** Trials as the tables that spreadsheets open and save. */
@NullMarked
package io.github.w2bgp.study.table;

import org.jspecify.annotations.NullMarked;
