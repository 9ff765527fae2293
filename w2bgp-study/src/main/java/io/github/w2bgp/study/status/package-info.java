/** What the command line and the service both show of a study, and how both take a result. */
@NullMarked
package io.github.w2bgp.study.status;

import org.jspecify.annotations.NullMarked;
