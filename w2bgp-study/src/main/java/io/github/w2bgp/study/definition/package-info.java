/** What a study is about: its parameters, objective and sources. */
@NullMarked
package io.github.w2bgp.study.definition;

import org.jspecify.annotations.NullMarked;
