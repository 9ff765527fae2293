/** The report of a study; see {@link io.github.w2bgp.report.study.StudyReport}. */
@NullMarked
package io.github.w2bgp.report.study;

import org.jspecify.annotations.NullMarked;
