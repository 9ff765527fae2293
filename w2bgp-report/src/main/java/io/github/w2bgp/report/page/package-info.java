/** Escaped markup, tables, and the self-contained document with its scripts and styles. */
package io.github.w2bgp.report.page;
