/** Ways to make one prediction of the members'. */
@NullMarked
package io.github.w2bgp.acquisitions.combiner;

import org.jspecify.annotations.NullMarked;
