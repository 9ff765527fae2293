/** What a study is about, and the file that says so. */
@NullMarked
package io.github.w2bgp.study.definition;

import org.jspecify.annotations.NullMarked;
