/** The studies of a folder over HTTP. */
@NullMarked
package io.github.w2bgp.service;

import org.jspecify.annotations.NullMarked;
