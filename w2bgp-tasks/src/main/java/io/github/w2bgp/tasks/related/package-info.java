/** Members made from results of something related: cheap sources and earlier studies. */
@NullMarked
package io.github.w2bgp.tasks.related;

import org.jspecify.annotations.NullMarked;
