/** Reads the YAML of a study file, so that every error gives its line and key. */
@NullMarked
package io.github.w2bgp.study.file;

import org.jspecify.annotations.NullMarked;
