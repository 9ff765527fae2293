/**
 * Models that predict an objective on the unit cube.
 *
 * <p>A point is a {@code double[]} with one coordinate for each parameter. For speed, points are shared and not copied:
 * nobody writes to an array that they have been given or have handed on, unless it is named as an output.
 */
@NullMarked
package io.github.w2bgp.api.model;

import org.jspecify.annotations.NullMarked;
