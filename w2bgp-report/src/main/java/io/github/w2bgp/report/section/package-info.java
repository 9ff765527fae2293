/** The sections of a study's report, and the analyses behind them. */
package io.github.w2bgp.report.section;
