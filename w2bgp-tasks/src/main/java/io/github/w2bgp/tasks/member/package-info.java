/** The built-in members beside the kernels: models that differ from them in kind. */
@NullMarked
package io.github.w2bgp.tasks.member;

import org.jspecify.annotations.NullMarked;
