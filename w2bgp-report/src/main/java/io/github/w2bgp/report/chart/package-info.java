/** What charts show, as values. The scripts among the resources of the package {@code page} draw them. */
package io.github.w2bgp.report.chart;
